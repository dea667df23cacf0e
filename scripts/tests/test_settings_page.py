"""The settings reference follows the definitions."""

import settings_page


def test_the_page_is_not_stale():
    assert settings_page.PAGE.read_text(encoding="utf-8") == settings_page.page(), (
        "run `pip install .` and then `python scripts/settings_page.py`"
    )
