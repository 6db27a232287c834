namespace Udq.Alignment.Translation;

/// <summary>What each kind of evidence adds to a link's log odds. One set serves every pair of languages.</summary>
internal sealed record LinkWeights
{
    public static LinkWeights Default { get; } = new();

    /// <summary>The log odds of a link about which nothing is known.</summary>
    public float Base { get; init; } = -2.5f;

    /// <summary>How much more often than by chance two stems are linked in other sentences.</summary>
    public float Stem { get; init; } = 0.6f;

    /// <summary>The share of two stems' links that they have with each other.</summary>
    public float StemShare { get; init; } = 1.5f;

    /// <summary>The same two measures for the first few letters, which related words share.</summary>
    public float Onset { get; init; } = 0.3f;

    public float OnsetShare { get; init; } = 0.5f;

    /// <summary>A frequent stem's usual partners are known, so any other is less likely.</summary>
    public float Familiarity { get; init; } = -0.15f;

    /// <summary>How often words of this stem and tag have a counterpart at all.</summary>
    public float LinkRate { get; init; } = 0.3f;

    public float Tag { get; init; } = 0.7f;

    /// <summary>The association of relations, each with the side of its head that the word stands on.</summary>
    public float Relation { get; init; } = 0.35f;

    public float SameTag { get; init; } = 0.2f;

    public float SameRelation { get; init; } = 0.2f;

    /// <summary>Both words carry meaning of their own, or both are function words.</summary>
    public float SameKind { get; init; } = 0.5f;

    public float Spelling { get; init; } = 6f;

    /// <summary>Similar spelling across scripts, by the letter correspondences that were learnt.</summary>
    public float Transliteration { get; init; } = 0.8f;

    /// <summary>A difference in how many words stand below the two.</summary>
    public float Size { get; init; } = -0.2f;

    /// <summary>Scales the distance in relative position, whose slope is learnt.</summary>
    public float Distance { get; init; } = 0.3f;

    public float Heads { get; init; } = 2.2f;

    /// <summary>Added to <see cref="Heads"/> for two function words, which have little else to go by.</summary>
    public float FunctionHeads { get; init; } = 1f;

    public float Children { get; init; } = 1.3f;

    /// <summary>Linked children that are function words.</summary>
    public float FunctionChildren { get; init; } = 0.7f;

    /// <summary>One word's head is linked to the other's child.</summary>
    public float Swapped { get; init; } = 0.6f;

    /// <summary>One word's head is linked to the other's grandparent.</summary>
    public float Grandparent { get; init; } = 0.6f;

    /// <summary>One word's child is linked to the other's grandchild.</summary>
    public float Grandchild { get; init; } = 0.3f;

    /// <summary>One word's head is linked to the other's sibling, or its child is.</summary>
    public float Sibling { get; init; } = 0.3f;

    /// <summary>The words before both, or after both, are linked.</summary>
    public float Neighbours { get; init; } = 0.8f;

    /// <summary>The word before one is linked to the word after the other.</summary>
    public float MirroredNeighbours { get; init; } = 0.3f;

    /// <summary>Links among the words around both, in any order.</summary>
    public float Surroundings { get; init; } = 0.7f;

    /// <summary>Linked words before one and before the other, or after both, as against crossing links.</summary>
    public float Order { get; init; } = 0.3f;

    /// <summary>The share of a link's old probability that each round keeps.</summary>
    public float Damping { get; init; } = 0.3f;

    /// <summary>The least probability of a link that is kept.</summary>
    public float Threshold { get; init; } = 0.25f;
}
