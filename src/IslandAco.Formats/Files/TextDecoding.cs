using System.Text;
using System.Text.Unicode;

namespace IslandAco.Formats;

/// <summary>Reads text however it was saved: UTF-8, UTF-16 (with or without a byte order mark), UTF-32, or Windows-1252.</summary>
internal static class TextDecoding
{
    // UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
    private static readonly Encoding[] Marked =
        [Encoding.UTF8, Encoding.UTF32, new UTF32Encoding(true, true), Encoding.Unicode, Encoding.BigEndianUnicode];

    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        (Encoding encoding, int start) = Detect(bytes);
        return encoding.GetString(bytes[start..]);
    }

    /// <summary>The same text as valid UTF-8 without a mark. It is not copied if it is that already.</summary>
    public static ReadOnlyMemory<byte> ToUtf8(ReadOnlyMemory<byte> bytes)
    {
        (Encoding encoding, int start) = Detect(bytes.Span);
        return encoding == Encoding.UTF8 && Utf8.IsValid(bytes.Span) ? bytes[start..] : Encoding.UTF8.GetBytes(Decode(bytes.Span));
    }

    private static (Encoding Encoding, int Start) Detect(ReadOnlySpan<byte> bytes)
    {
        foreach (Encoding encoding in Marked)
        {
            if (bytes.StartsWith(encoding.Preamble))
            {
                return (encoding, encoding.Preamble.Length);
            }
        }

        return bytes switch
        {
            [not 0, 0, not 0, 0, ..] => (Encoding.Unicode, 0),
            [0, not 0, 0, not 0, ..] => (Encoding.BigEndianUnicode, 0),
            _ when Utf8.IsValid(bytes) => (Encoding.UTF8, 0),
            _ => (CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1, 0),
        };
    }
}
