"""A kind of value: how it is read, written, shown and compared."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar

from specrun.core.node import Node
from specrun.core.picture import Picture
from specrun.core.text import Flaw, Text, shorten


@dataclass
class Context:
    """What a kind may need to know: a vertex its graph, a polynomial its modulus."""

    # The decoded input. `.get` gives None for a field that is absent or could not be read.
    given: Mapping[str, Any] = field(default_factory=dict)
    # Input may hold expressions such as 2^100 and may name files; an answer may not.
    is_input: bool = False
    lang: str = "en"
    # The bytes of a file named beside the spec, or None if there is no such file.
    read_file: Callable[[str], bytes | None] | None = None
    # The input was written in decimals, so the answer is too, where that is exact.
    decimals: bool = False


class Kind:
    """Subclasses are frozen dataclasses in `notation/`; only `read` and `hint` are a must."""

    # Its text has no spaces, so a list of such values may be typed as `a b c` or `a -> b -> c`.
    is_atom: ClassVar[bool] = False

    def bind(self, context: Context) -> "Kind":
        """This kind, made exact for one problem's input."""
        return self

    def read(self, node: Node) -> Any:
        """The value that was typed; raises `node.error(...)` or `node.impossible(...)`."""
        raise NotImplementedError

    def hint(self) -> Text:
        """How to write such a value, in a few words."""
        raise NotImplementedError

    def write(self, value: Any) -> Any:
        """Plain data (text, integers, booleans, lists, maps) that `read` takes back."""
        return value

    def show(self, value: Any) -> str:
        """The value as the book prints it."""
        return str(self.write(value))

    def key(self, value: Any) -> Hashable:
        """Equal for values that mean the same."""
        return value

    def rank(self, value: Any) -> Any:
        """Orders the items of a Python set for printing."""
        return self.key(value)

    def same(self, claim: Any, right: Any) -> bool:
        return bool(claim == right or self.key(claim) == self.key(right))

    def difference(self, claim: Any, right: Any) -> Flaw | None:
        """Where a claimed value departs from the right one."""
        if self.same(claim, right):
            return None
        wrong = shorten(self.show(claim))
        return Flaw(f"{wrong} is wrong", f"{wrong} — неверно", self.spoiler(right))

    def is_none(self, value: Any) -> bool:
        """Whether null, "there is none", is a fair way to say this value."""
        return False

    def spoiler(self, right: Any) -> Text:
        shown = shorten(self.show(right), 200)
        return Text(f"it should be {shown}", f"должно быть {shown}")

    def draw(self, value: Any) -> Picture | None:
        return None
