"""The contact sheet: the last frame of each bake, side by side."""

import io
import math
from collections.abc import Mapping, Sequence

from PIL import Image, ImageDraw, ImageFont

from smokewalk._batch.plan import Task
from smokewalk._batch.result import Result

TILE = 240
GAP = 8
LINE = 17
MOST_IN_A_SWEPT_ROW = 10

PAPER, EMPTY, INK, FAINT, ALARM = "#303236", "#1c1d20", "#f0f0f0", "#b8bcc4", "#ff8070"


def contact_sheet(
    tasks: Sequence[Task], results: Sequence[Result], pictures: Mapping[int, bytes]
) -> bytes:
    """Return a PNG with a labelled tile for each bake. `pictures` holds PNGs by a bake's index."""
    tiles = {index: Image.open(io.BytesIO(png)) for index, png in pictures.items()}
    for tile in tiles.values():
        tile.thumbnail((TILE, TILE * 3 // 2))
    height = max([TILE // 4, *(tile.height for tile in tiles.values())])
    columns = _columns(tasks)
    pitch = (TILE + GAP, height + LINE * (1 + len(tasks[0].swept)) + 2 * GAP)
    rows = math.ceil(len(tasks) / columns)
    sheet = Image.new("RGB", (GAP + columns * pitch[0], GAP + rows * pitch[1]), PAPER)
    pen, font = ImageDraw.Draw(sheet), ImageFont.load_default(LINE - 4)

    def write(x: float, y: float, text: str, colour: str) -> None:
        text = "".join(letter if letter.isprintable() else "?" for letter in text)[-TILE:]
        while pen.textlength(text, font) > TILE:  # Names and keys differ at their ends.
            text = f"…{text[2:]}"
        pen.text((x, y), text, colour, font)

    for index, (task, result) in enumerate(zip(tasks, results, strict=True)):
        x, y = GAP + index % columns * pitch[0], GAP + index // columns * pitch[1]
        pen.rectangle((x, y, x + TILE - 1, y + height - 1), EMPTY)
        if index in tiles:
            tile = tiles[index]
            sheet.paste(tile, (x + (TILE - tile.width) // 2, y + (height - tile.height) // 2))
        else:
            write(x + GAP, y + GAP, "not drawn" if result.is_whole else result.state, ALARM)
        lines = [task.title, *(f"{key} = {word}" for key, word in task.swept.items())]
        for row, line in enumerate(lines):
            write(x, y + height + GAP // 2 + row * LINE, line, FAINT if row else INK)
    png = io.BytesIO()
    sheet.save(png, "PNG")
    return png.getvalue()


def _columns(tasks: Sequence[Task]) -> int:
    """The last sweep runs along a row, unless the sheet would be a strip."""
    values = len({tuple(task.swept.values())[-1:] for task in tasks})
    if 1 < values <= MOST_IN_A_SWEPT_ROW and len(tasks) <= values * 2 * MOST_IN_A_SWEPT_ROW:
        return values
    return math.ceil(math.sqrt(len(tasks)))
