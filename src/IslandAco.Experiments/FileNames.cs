using System.Security.Cryptography;
using System.Text;

namespace IslandAco.Experiments;

/// <summary>Names that are safe as file names on any system, and that no spreadsheet takes for a formula.</summary>
internal static class FileNames
{
    private const int Longest = 80;

    /// <summary>A name that has to be changed gets a digest of the original, so that different names stay different.</summary>
    public static string Plain(string name)
    {
        string plain = string.Concat(name.Take(Longest).Select((letter, index) =>
            char.IsLetterOrDigit(letter) || (index > 0 && letter is '.' or '-' or '+' or '=' or ' ') ? letter : '_')).TrimEnd(' ', '.');
        return plain == name && name.Length > 0 ? name : $"{plain}_{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name)))[..6]}";
    }
}
