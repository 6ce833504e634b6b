"""Hide from YAML the signs that people mean as mathematics.

YAML takes the `!` of `!p | q` for a tag, the `*` of `*01` for an alias, and the comma of
`[(a, b)]` for the end of an item. Each is swapped for a private character, which keeps every
position, and swapped back in the scalars.
"""

import re

_SIGNS = "!*,[]{}"
_STAND_INS = "".join(chr(0xF8F0 + index) for index in range(len(_SIGNS)))
_MASK = str.maketrans(_SIGNS, _STAND_INS)
_UNMASK = str.maketrans(_STAND_INS, _SIGNS)

_NEGATION = re.compile(r"!!(?:str|int|float|bool|null|seq|map|set|binary|python/)\b|!")
_STAR = re.compile(r"(?<![^\s\[{,])\*([\w-]*)")
_ANCHOR = re.compile(r"(?<![^\s\[{,])&([\w-]+)")
_TYPESET_QUOTES = re.compile(r"(?<![^\s\[{,])(?:“[^”\n]*”|«[^»\n]*»)")
_TOKEN = re.compile(r"""(?<![^\s\[{(,])(?:"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|#.*)|[()\[\]{}\n]""")
_CLOSES = {")": "(", "]": "[", "}": "{"}


def mask(text: str) -> str:
    if "!" in text:
        text = _NEGATION.sub(lambda tag: tag[0] if len(tag[0]) > 1 else _STAND_INS[0], text)
    if "*" in text:
        anchors = set(_ANCHOR.findall(text))
        text = _STAR.sub(lambda star: star[0] if star[1] in anchors else _hide(star), text)
    if not text.isascii():
        text = _TYPESET_QUOTES.sub(_hide, text)
    return _mask_tuples(text) if "(" in text else text


def unmask(text: str) -> str:
    return text.translate(_UNMASK)


def _hide(match: re.Match[str]) -> str:
    return match[0].translate(_MASK)


def _mask_tuples(text: str) -> str:
    pieces = []
    done = 0
    for start, end in _outermost_tuples(text):
        pieces += [text[done:start], text[start:end].translate(_MASK)]
        done = end
    return "".join([*pieces, text[done:]])


def _outermost_tuples(text: str) -> list[tuple[int, int]]:
    """Parentheses that close on their line. In `[(, )]` they are symbols, not a tuple."""
    spans: list[tuple[int, int]] = []
    opened: list[re.Match[str]] = []
    for token in _TOKEN.finditer(text):
        sign = token[0]
        if sign in "([{":
            opened.append(token)
        elif sign == "\n" or (sign in _CLOSES and opened and opened[-1][0] != _CLOSES[sign]):
            opened.clear()
        elif sign in _CLOSES and opened:
            start = opened.pop().start()
            if sign == ")" and text[start + 1] != ",":
                while spans and spans[-1][0] > start:
                    spans.pop()
                spans.append((start, token.end()))
    return spans
