"""Tells from a JSON Schema what kind of control a value needs."""

from relmodel.library.schema import Schema

VALUE, OBJECT, LIST, MAPPING = "value", "object", "list", "mapping"


def properties(schema: Schema) -> list[str]:
    return list(dict.fromkeys(key for part in schema.parts for key in part.get("properties", ())))


def required(schema: Schema) -> list[str]:
    return [key for part in schema.parts for key in part.get("required", ())]


def description(schema: Schema) -> str:
    """Return the description of the key itself, and not that of a general type which it refers to."""
    own = schema.parts[0] if schema.parts else {}
    described = own.get("description") or schema.root.get("$defs", {}).get(own.get("$ref", "").rpartition("/")[2], {})
    if isinstance(described, dict):
        return str(described.get("description", "")) if described.get("type") != ["number", "string"] else ""
    return str(described)


def shape_of(schema: Schema) -> str:
    """Return whether a value is one text, an object with known keys, a list of objects, or a mapping of any keys."""
    if schema.has("items") and properties(schema.child(None)):
        return LIST
    if properties(schema):
        return OBJECT
    return MAPPING if "object" in schema.types and schema.has("additionalProperties") else VALUE


def short_key(schema: Schema) -> str:
    """Return the key that a bare text stands for, as `bom: b.csv` stands for `bom: {file: b.csv}`."""
    return required(schema)[0] if "string" in schema.types and len(required(schema)) == 1 else ""
