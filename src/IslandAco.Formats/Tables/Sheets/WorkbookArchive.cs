using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace IslandAco.Formats.Tables.Sheets;

/// <summary>Makes the archive of a workbook fit to be handed to the library that reads it.</summary>
internal static partial class WorkbookArchive
{
    private const int MostUnpackedMegabytes = 128;
    private const int MostParts = 10_000;

    /// <summary>A copy within the limits, in which failed formulas are text: the library would pass them off as blank cells.</summary>
    public static MemoryStream Unpack(NamedFile file)
    {
        using var archive = new ZipArchive(new MemoryStream(file.Content.Array ?? [], file.Content.Offset, file.Content.Count, writable: false));
        if (archive.Entries.Count > MostParts)
        {
            throw InputLimits.Exceeded(file.Name, MostParts, "parts in a workbook");
        }

        if (!archive.Entries.Any(entry => entry.FullName.EndsWith("workbook.xml", StringComparison.OrdinalIgnoreCase)))
        {
            throw new InputException("bad-workbook", file.Name, "this archive is not an .xlsx workbook; unpack it, or save it as .xlsx or CSV");
        }

        CheckSize(archive, file.Name);
        var bytes = new MemoryStream();
        using (var copy = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var entry in archive.Entries.Where(entry => Path.GetExtension(entry.Name).ToUpperInvariant() is ".XML" or ".RELS"))
            {
                // Latin-1 maps bytes to characters one to one, so the rest of the part is left as it is.
                using var part = new StreamReader(entry.Open(), Encoding.Latin1, detectEncodingFromByteOrderMarks: false);
                using Stream target = copy.CreateEntry(entry.FullName, CompressionLevel.NoCompression).Open();
                string xml = FailedFormula().Replace(part.ReadToEnd(), "${tag}t=\"str\"");
                target.Write(Encoding.Latin1.GetBytes(UnworkedFormula().Replace(xml, "<c ${address} t=\"str\"><v>(formula without a stored result)</v></c>")));
            }
        }

        bytes.Position = 0;
        return bytes;
    }

    /// <summary>Unpacks every part to count its bytes, since the sizes that an archive declares may be false.</summary>
    private static void CheckSize(ZipArchive archive, string name)
    {
        byte[] buffer = new byte[1 << 16];
        long unpacked = 0;
        foreach (var entry in archive.Entries)
        {
            using var part = entry.Open();
            for (int count; (count = part.Read(buffer)) > 0;)
            {
                if ((unpacked += count) > MostUnpackedMegabytes << 20)
                {
                    throw InputLimits.Exceeded(name, MostUnpackedMegabytes, "MB once unpacked");
                }
            }
        }
    }

    [GeneratedRegex("(?<tag><(x:)?c( [^<>]{0,100})? )t=\"e\"", RegexOptions.ExplicitCapture)]
    private static partial Regex FailedFormula();

    /// <summary>As left by programs that write workbooks but do not calculate them.</summary>
    [GeneratedRegex("""<c (?<address>r="[A-Z0-9]+")( s="[0-9]+"| t="n")*><f[^<>]*>[^<>]*</f>(<v ?/>|<v></v>)?</c>""", RegexOptions.ExplicitCapture)]
    private static partial Regex UnworkedFormula();
}
