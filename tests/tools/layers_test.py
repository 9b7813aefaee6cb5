"""The lint's check of the layers, on small trees."""

import tempfile
import unittest
from pathlib import Path

from layers import circle_in


def circle_of(includes: dict[str, str]) -> set[str]:
    with tempfile.TemporaryDirectory() as project:
        for name, included in includes.items():
            file = Path(project, name)
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text(f'#include <vector>\n#include "{included}"\n')
        return set(circle_in(Path(project)))


class Layers(unittest.TestCase):
    def assert_circle(self, includes: dict[str, str]) -> None:
        self.assertEqual(circle_of(includes), {f"{a} includes {b}" for a, b in includes.items()})

    def test_a_circle_through_other_files_and_a_third_folder_is_named(self) -> None:
        self.assert_circle({"lexgen/a/x.cpp": "lexgen/b/x.hpp", "lexgen/b/y.cpp": "lexgen/c/x.hpp",
                            "lexgen/c/y.cpp": "lexgen/a/y.hpp"})

    def test_a_subfolder_is_a_folder(self) -> None:
        self.assert_circle({"runtime/native/a/x.hpp": "runtime/native/a/b/x.hpp",
                            "runtime/native/a/b/y.hpp": "runtime/native/a/y.hpp"})

    def test_a_file_in_a_root_is_one_layer_with_its_header(self) -> None:
        self.assert_circle({"lexgen/top.cpp": "lexgen/a/x.hpp", "lexgen/a/y.cpp": "lexgen/top.hpp"})

    def test_includes_that_only_lead_down_pass(self) -> None:
        self.assertEqual(circle_of({"lexgen/top.cpp": "lexgen/a/x.hpp", "lexgen/a/x.cpp": "x.hpp",
                                    "lexgen/a/x.hpp": "lexgen/bottom.hpp"}), set())


if __name__ == "__main__":
    unittest.main()
