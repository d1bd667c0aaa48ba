namespace Linearize.Samples.Input;

/// <summary>Walks through the tokens of a file, and reports one that stops short or runs on.</summary>
internal sealed class Cursor(TextFile file, IEnumerable<Token> source)
{
    private readonly Token[] _tokens = [.. source];
    private int _next;

    public int Remaining => _tokens.Length - _next;

    public bool AtEnd => Remaining == 0;

    public Token Peek(string what) => AtEnd ? throw file.ErrorAtEnd($"the file ends before {what}.") : _tokens[_next];

    public Token Next(string what)
    {
        var token = Peek(what);
        _next++;
        return token;
    }

    public Rational NonNegative(string what) => Next(what).NonNegative(what);

    public int Integer(string what, int least, int most = int.MaxValue) => Next(what).Integer(what, least, most);

    public void ExpectEnd(string after)
    {
        if (!AtEnd)
        {
            throw _tokens[_next].Error($"unexpected {_tokens[_next].Quoted} after {after}.");
        }
    }
}
