using System.Reflection;
using Akka.Configuration;
using Akka.Configuration.Hocon;

namespace IslandAco.Configuration;

/// <summary>A setting given by a flag or a query parameter, which <paramref name="Origin"/> names in errors.</summary>
internal sealed record SettingOverride(string Key, string Value, string Origin)
{
    /// <summary>Reads <c>key=value</c>.</summary>
    public static SettingOverride Parse(string text, string origin) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } key, string value]
            ? new(key, value.Trim('[', ']', '"'), origin)
            : throw new InputException("bad-syntax", origin, $"'{text}' is not of the form key=value");
}

/// <summary>Our own settings, and the user's file as Akka reads it, for its <c>akka { }</c> block.</summary>
internal sealed record LoadedSettings(Settings Settings, Config Akka);

/// <summary>Layers the configuration: the built-in defaults, then a user's file, then flags.</summary>
internal static class SettingsLoader
{
    private const string Root = "islandaco.";
    private const int MaxFileBytes = 1 << 20;

    private static readonly Lazy<Settings> BuiltIn = new(ReadDefaults);

    public static Settings Defaults => BuiltIn.Value;

    public static LoadedSettings Load(string? file, IEnumerable<SettingOverride> overrides)
    {
        var values = new Dictionary<string, string>(Defaults.Values);
        var origins = new Dictionary<string, string>();
        var errors = new List<InputError>();
        Config config = Config.Empty;
        if (file is not null)
        {
            string text = ReadFile(file);
            var outline = new HoconOutline(text, file);
            config = outline.Entries.Count == 0 ? config : Parse(text, file);
            foreach ((string path, HoconOutline.Entry entry) in outline.Entries)
            {
                string origin = $"{file}: line {entry.Line}";
                if (path.StartsWith(Root, StringComparison.Ordinal))
                {
                    Set(new SettingOverride(path, ValueOf(config, path, entry), origin));
                }
                else if (path.Split('.')[0] is not ("akka" or "petabridge"))
                {
                    errors.Add(new InputError("unknown-key", $"{origin}: {path}", "settings belong inside islandaco { } or akka { }"));
                }
            }
        }

        foreach (SettingOverride flag in overrides)
        {
            Set(flag);
        }

        return errors.Count == 0 ? new LoadedSettings(new Settings(values, origins), config) : throw new InputException(errors);

        void Set(SettingOverride setting)
        {
            string key = WithoutRoot(setting.Key);
            if (Defaults.Values.ContainsKey(key))
            {
                (values[key], origins[key]) = (setting.Value, setting.Origin);
            }
            else
            {
                errors.Add(new InputError("unknown-key", $"{setting.Origin}: {Root}{key}", "there is no such setting" + Hint(key)));
            }
        }
    }

    public static string WithoutRoot(string key) => key.StartsWith(Root, StringComparison.Ordinal) ? key[Root.Length..] : key;

    private static Settings ReadDefaults()
    {
        var values = new Dictionary<string, string>();
        Assembly assembly = typeof(SettingsLoader).Assembly;
        foreach (string resource in assembly.GetManifestResourceNames().Where(name => name.EndsWith(".hocon", StringComparison.Ordinal)))
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(resource) ?? Stream.Null);
            Flatten(ConfigurationFactory.ParseString(reader.ReadToEnd()).GetValue("islandaco"), "");
        }

        return new Settings(values);

        void Flatten(HoconValue value, string key)
        {
            if (!value.IsObject())
            {
                values[key] = value.IsString() ? value.GetString() : string.Join(',', value.GetStringList());
                return;
            }

            foreach ((string name, HoconValue child) in value.GetObject().Items)
            {
                Flatten(child, key.Length == 0 ? name : $"{key}.{name}");
            }
        }
    }

    private static string ValueOf(Config config, string path, HoconOutline.Entry entry) =>
        entry.IsList ? string.Join(',', config.GetStringList(path, [])) : config.GetString(path) ?? "";

    private static string Hint(string key)
    {
        string section = key[..(key.LastIndexOf('.') + 1)];
        string[] neighbours = [.. Defaults.Values.Keys.Where(known => section.Length > 0 && known.StartsWith(section, StringComparison.Ordinal))];
        return neighbours.Length > 0
            ? $"; {section[..^1]} has {string.Join(", ", neighbours.Select(known => known[section.Length..]))}"
            : $"; the sections are {string.Join(", ", Defaults.Values.Keys.Select(known => known.Split('.')[0]).Distinct().Order())}";
    }

    private static Config Parse(string text, string file)
    {
        try
        {
            return ConfigurationFactory.ParseString(text);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // Akka's parser signals bad text with exceptions of many types.
            throw new InputException("bad-syntax", file, $"it is not valid HOCON ({error.Message})");
        }
    }

    private static string ReadFile(string file)
    {
        try
        {
            using var reader = new StreamReader(file);
            char[] buffer = new char[MaxFileBytes + 1];
            int length = reader.ReadBlock(buffer);
            return length <= MaxFileBytes
                ? new string(buffer, 0, length).ReplaceLineEndings("\n").Replace('\u00A0', ' ')
                : throw new InputException("too-large", file, "a configuration file may hold 1 MiB at most");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            bool missing = error is FileNotFoundException or DirectoryNotFoundException;
            throw new InputException("unreadable-file", file, missing ? "there is no such file" : error.Message);
        }
    }
}
