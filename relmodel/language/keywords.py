"""The keywords, grouped by where they stand, for colouring and completion. A test holds them to the grammar."""

HEADERS = ("model", "shared", "item", "derating")
DECLARATIONS = (
    "input",
    "factor",
    "table",
    "function",
    "rate",
    "use",
    "amend",
    "scale",
    "withdraw",
    "example",
    "printed",
)
CLAUSES = (
    *("cite", "note", "evidence", "borrowed", "unused", "unavailable", "default", "derive", "require", "warn"),
    *("footnote", "within", "figures", "recomputed", "interpolate", "given", "expect"),
)
TYPES = ("real", "integer", "boolean", "choice", "list")
OPERATORS = ("when", "then", "otherwise", "and", "or", "not", "is", "in")
CONNECTIVES = ("because", "unless", "extrapolating", "of", "with", "from", "by", "as", "refused")
CONSTANTS = ("true", "false", "n/a", "gap")
