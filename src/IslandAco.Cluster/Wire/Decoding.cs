using Google.Protobuf;

namespace IslandAco.Cluster.Wire;

/// <summary>Steps that all codecs share. Whatever is wrong with the data, they throw <see cref="InvalidDataException"/>.</summary>
internal static class Decoding
{
    public static T Parse<T>(MessageParser<T> parser, ReadOnlySpan<byte> bytes)
        where T : IMessage<T>
    {
        try
        {
            return parser.ParseFrom(bytes);
        }
        catch (InvalidProtocolBufferException error)
        {
            throw new InvalidDataException(error.Message, error);
        }
    }

    public static T Required<T>(T? part)
        where T : class => part ?? throw new InvalidDataException($"A {typeof(T).Name} is missing.");

    public static void Require(bool condition, string fault)
    {
        if (!condition)
        {
            throw new InvalidDataException(fault);
        }
    }

    /// <summary>Matches by name, so that the model's enumerations can be reordered without changing the format.</summary>
    public static T As<T>(this Enum value)
        where T : struct, Enum =>
        Enum.TryParse(value.ToString(), out T match) && Enum.IsDefined(value.GetType(), value)
            ? match
            : throw new InvalidDataException($"{value} is not a known {typeof(T).Name}.");
}
