"""Checks YAML files against a JSON Schema, and prints `valid` or the first error for each.

Usage: check_schema.py SCHEMA FILE...
"""

import json
import sys
from pathlib import Path

import jsonschema
import yaml  # type: ignore[import]


def main(schema_file: str, files: list[str]) -> None:
    schema = json.loads(Path(schema_file).read_bytes())
    jsonschema.Draft7Validator.check_schema(schema)
    validator = jsonschema.Draft7Validator(schema)
    for file in files:
        # Through JSON, a key such as 2 becomes text, as it is for an editor.
        document = json.loads(json.dumps(yaml.safe_load(Path(file).read_bytes())))
        error = next(validator.iter_errors(document), None)
        print("valid" if error is None else f"{file}: {error.message!a}")


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2:])
