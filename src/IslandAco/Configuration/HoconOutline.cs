using System.Text.RegularExpressions;

namespace IslandAco.Configuration;

/// <summary>
/// Finds the line of every key in a HOCON text, and refuses what Akka's parser would pass over in silence or crash on:
/// unbalanced brackets, includes, <c>+=</c>, keys without values, environment variables and circular substitutions.
/// </summary>
internal sealed partial class HoconOutline
{
    private const int MaxDepth = 32;

    private readonly string name;
    private readonly Queue<Token> tokens = new();
    private readonly List<(Token Token, string Owner)> substitutions = [];
    private readonly HashSet<string> repeated = [];
    private readonly Dictionary<string, Entry> entries = [];

    public HoconOutline(string text, string name)
    {
        this.name = name;
        Split(text);
        if (tokens.Peek().Text == "{")
        {
            throw Error(tokens.Peek(), "leave out the braces around the whole file");
        }

        ReadMembers("", opening: null, depth: 0);
        CheckSubstitutions();
    }

    /// <summary>Every key that is given a value or a list, by its full path.</summary>
    public IReadOnlyDictionary<string, Entry> Entries => entries;

    [GeneratedRegex(""""(?:#|//)[^\n]*|"""[\s\S]*?"""|"(?:[^"\\\n]|\\.)*"|\$\{[^}\n]*\}|\+=|(?:[^\s{}\[\],=:#"$+/]|/(?!/))+|\n|\S"""")]
    private static partial Regex TokenPattern();

    private void Split(string text)
    {
        int line = 1;
        foreach (Match match in TokenPattern().Matches(text))
        {
            var token = new Token(match.Value, line);
            line += match.ValueSpan.Count('\n');
            if (token.Text is "\"" or "+=" or "$" or "+")
            {
                throw Error(token, token.Text switch
                {
                    "\"" => "a quotation mark is never closed",
                    "+=" => "'+=' is not supported; write the whole list",
                    _ => $"put a value with '{token.Text}' in quotation marks",
                });
            }

            if (token.Text[0] != '#' && !token.Text.StartsWith("//", StringComparison.Ordinal))
            {
                tokens.Enqueue(token);
            }
        }

        tokens.Enqueue(new Token("", line));
    }

    private void ReadMembers(string prefix, Token? opening, int depth)
    {
        while (true)
        {
            Token key = NextBeyondSeparators();
            if (key.Text == (opening is null ? "" : "}"))
            {
                return;
            }

            if (!key.IsText)
            {
                throw key.Text == "" && opening is { } unclosed ? Error(unclosed, "this '{' is never closed") : Unexpected(key);
            }

            if (key.Text == "include")
            {
                throw Error(key, "'include' is not supported; put the settings in this file");
            }

            if (tokens.Peek().Text is "=" or ":")
            {
                tokens.Dequeue();
            }
            else if (tokens.Peek().Text != "{")
            {
                throw Error(key, $"expected '=' or '{{' after '{key.Text}'");
            }

            ReadValue(prefix + key.Text.Trim('"'), key, depth + 1);
        }
    }

    private void ReadValue(string path, Token key, int depth)
    {
        Token first = tokens.Dequeue();
        if (depth > MaxDepth || path.AsSpan().Count('.') > MaxDepth)
        {
            throw Error(key, $"settings are nested more than {MaxDepth} deep");
        }

        if (first.Text == "{")
        {
            ReadMembers(path + ".", first, depth);
            return;
        }

        if (first.Text == "[")
        {
            ReadList(path, first);
        }
        else
        {
            ReadText(path, first.IsText ? first : throw Error(key, $"'{key.Text}' has no value"));
        }

        if (!entries.TryAdd(path, new Entry(key.Line, first.Text == "[")))
        {
            entries[path] = new Entry(key.Line, first.Text == "[");
            repeated.Add(path);
        }
    }

    private void ReadList(string path, Token opening)
    {
        for (Token item = NextBeyondSeparators(); item.Text != "]"; item = NextBeyondSeparators())
        {
            ReadText(path, item.IsText ? item : throw (item.Text is "" or "}" ? Error(opening, "this '[' is never closed") : Unexpected(item)));
        }
    }

    private void ReadText(string path, Token first)
    {
        for (Token part = first; ; part = tokens.Dequeue())
        {
            if (part.Text[0] == '$')
            {
                substitutions.Add((part, path));
            }

            if (!tokens.Peek().IsText)
            {
                break;
            }
        }

        if (tokens.Peek() is { Text: "=" or ":" or "{" or "[" } next)
        {
            throw Error(next, $"unexpected '{next.Text}': write one setting per line, and put addresses in quotation marks");
        }
    }

    private void CheckSubstitutions()
    {
        var derived = substitutions.Select(substitution => substitution.Owner).ToHashSet();
        foreach ((Token token, _) in substitutions)
        {
            string target = token.Text[2..^1];
            if (!entries.ContainsKey(target) || repeated.Contains(target) || derived.Contains(target))
            {
                throw Error(token, $"{token.Text} must name a plain value that this file sets once; the environment is not consulted");
            }
        }
    }

    private Token NextBeyondSeparators()
    {
        while (tokens.Peek().Text is "\n" or ",")
        {
            tokens.Dequeue();
        }

        return tokens.Dequeue();
    }

    private InputException Unexpected(Token token) =>
        Error(token, token.Text is "}" or "]" ? $"this '{token.Text}' closes nothing" : $"unexpected '{token.Text}'");

    private InputException Error(Token token, string cause) => new("bad-syntax", $"{name}: line {token.Line}", cause);

    internal readonly record struct Entry(int Line, bool IsList);

    private readonly record struct Token(string Text, int Line)
    {
        public bool IsText => Text is not ("" or "\n" or "," or "=" or ":" or "{" or "}" or "[" or "]");
    }
}
