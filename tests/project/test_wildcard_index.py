import random
from fnmatch import fnmatchcase

from relmodel.project.wildcard_index import WildcardIndex


def test_it_finds_what_trying_every_word_finds():
    generator = random.Random(1)
    words = {"".join(generator.choices("abc1*?", k=generator.randint(1, 6))) for _ in range(400)}
    index = WildcardIndex()
    for word in sorted(words):
        index.add(word.upper(), word)
    for _ in range(300):
        text = "".join(generator.choices("abc1", k=generator.randint(1, 8)))
        assert sorted(index.find(text)) == sorted(word for word in words if fnmatchcase(text, word))


def test_a_text_is_tried_against_few_of_thousands_of_words():
    index = WildcardIndex()
    for number in range(5000):
        index.add(f"GRM*{number:04}K*", number)
    assert index.find("GRM188R1234KA") == [1234]
    assert len(index._candidates("grm188r1234ka")) < 5
