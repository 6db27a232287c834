using System.Runtime.CompilerServices;

namespace Udq.Alignment.Translation;

/// <summary>Lets each likely link support the links between its words' relatives.</summary>
internal static class TreeContext
{
    private const float LeastSupport = 0.05f;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(SoftPair pair, LinkWeights weights, Grid scores)
    {
        var (first, second) = (pair.FirstSide, pair.SecondSide);
        var (firstChildren, secondChildren) = (first.Children, second.Children);
        foreach (var (a, b, probability) in pair.Links)
        {
            if (probability < LeastSupport)
                continue;
            var (headOfA, headOfB) = (first.Heads[a], second.Heads[b]);
            var isContent = !pair.First[a].IsFunctionWord && !pair.Second[b].IsFunctionWord;
            scores.Add(headOfA, headOfB, probability * (isContent ? weights.Children : weights.FunctionChildren));
            if (isContent && headOfA != PairSide.None && headOfB != PairSide.None)
            {
                scores.Add(first.Heads[headOfA], headOfB, probability * weights.Grandchild);
                scores.Add(headOfA, second.Heads[headOfB], probability * weights.Grandchild);
            }

            foreach (var i in firstChildren[a])
            {
                scores.Add(i, headOfB, probability * weights.Swapped);
                foreach (var j in secondChildren[b])
                {
                    scores.Add(i, j, probability * (weights.Heads + (pair.First[i].IsFunctionWord && pair.Second[j].IsFunctionWord ? weights.FunctionHeads : 0)));
                    foreach (var below in secondChildren[j])
                        scores.Add(i, below, probability * weights.Grandparent);
                    foreach (var below in firstChildren[i])
                        scores.Add(below, j, probability * weights.Grandparent);
                }

                foreach (var sibling in headOfB == PairSide.None ? [] : secondChildren[headOfB])
                    scores.Add(i, sibling, sibling == b ? 0 : probability * weights.Sibling);
            }

            foreach (var j in secondChildren[b])
            {
                scores.Add(headOfA, j, probability * weights.Swapped);
                foreach (var sibling in headOfA == PairSide.None ? [] : firstChildren[headOfA])
                    scores.Add(sibling, j, sibling == a ? 0 : probability * weights.Sibling);
            }
        }
    }
}
