namespace Udq.Compiler.Binding.Tree;

/// <summary>Where a value is read. The runtime's <c>Field</c> has the same names and numbers; the first ten are the columns.</summary>
internal enum Field
{
    Id,
    Form,
    Lemma,
    Upos,
    Xpos,
    Feats,
    Head,
    Deprel,
    Deps,
    Misc,

    /// <summary>DEPREL up to its first colon.</summary>
    BaseRelation,

    /// <summary>The sentence's comments.</summary>
    Meta,

    /// <summary>DEPREL after its first colon. Keys read it; patterns have wildcards instead.</summary>
    Subtype,
}
