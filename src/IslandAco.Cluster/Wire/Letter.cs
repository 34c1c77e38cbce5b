using Google.Protobuf.Reflection;

namespace IslandAco.Cluster.Wire;

internal sealed partial class Letter
{
    /// <summary>Null if it comes from a version that has a kind of message which this one lacks.</summary>
    public ILetterBody? Body => Descriptor.FindFieldByNumber((int)BodyCase)?.Accessor.GetValue(this) as ILetterBody;

    public static Letter Of(int senderUid, ILetterBody body)
    {
        var letter = new Letter { SenderUid = senderUid };
        FieldDescriptor field = Descriptor.Oneofs[0].Fields.First(candidate => candidate.MessageType == body.Descriptor);
        field.Accessor.SetValue(letter, body);
        return letter;
    }
}
