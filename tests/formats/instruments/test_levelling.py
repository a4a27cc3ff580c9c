from support.codes import says
from support.field_files import block, by_name, read, said


def line(*names):
    """A levelling line that rises by half a metre at each station."""
    text = block(("410001", "?......1")) + block(("110002", names[0]), ("83..10", 0))
    for count, (back, fore) in enumerate(zip(names, names[1:]), 1):
        text += block(("110003", back), ("32...0", 20_000), ("331.00", 1500))
        text += block(("110004", fore), ("32...0", 20_000), ("332.00", 1000))
        text += block(("110005", fore), ("83..00", 500 * count))
    return text


def sections(book):
    return " ".join(f"{row['station']}>{row['target']}" for row in book.observations)


def test_turning_points_that_count_from_one_in_every_line(tmp_path):
    book = read(tmp_path, line("A", "1", "B") + line("B", "1", "M", "2", "C"))
    assert sections(book) == "A>1 1>B B>1_2 1_2>M M>2 2>C"
    assert (by_name(book)["1_2"]["height"], by_name(book)["1_2"]["role_h"]) == (0.5, "new")
    assert says(said(book), "turning-renamed", points="1_2")


def test_numbered_benchmarks_keep_their_names(tmp_path):
    there_and_back = line("A", "1", "2", "B") + line("B", "2", "1", "A")
    assert sections(read(tmp_path, there_and_back)) == "A>1 1>2 2>B B>2 2>1 1>A"
    junction = line("A", "1", "B") + line("C", "1", "D") + line("1", "E")
    assert sections(read(tmp_path, junction)) == "A>1 1>B C>1 1>D 1>E"
