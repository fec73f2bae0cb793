"""The order in which tasks are handed out never shows in that of their results."""

import os
import random

from abaque.pipeline.schedule import batches_of, end_reversed, in_order
from abaque.pipeline.task import Task


def tasks(kins):
    return [Task("", os.getpid, kin) for kin in kins]


def test_tasks_of_one_kin_go_together_four_at_a_time():
    assert batches_of(tasks([None, "a", "b", None, *"aaaab"])) == [[0], [1, 4, 5, 6], [2, 8], [3], [7]]


def test_the_end_of_a_book_is_handed_out_backward():
    batches = batches_of(tasks([None] * 11))
    assert [index for (index,) in end_reversed(batches, 2)] == [0, 1, 2, 10, 9, 8, 7, 6, 5, 4, 3]


def test_any_schedule_gives_every_result_once_and_in_order():
    dice = random.Random(1)
    for count in range(40):
        batches = batches_of(tasks(dice.choices([None, *"abcde"], k=count)))
        batches = end_reversed(batches, dice.randint(2, 5))
        assert list(in_order(sum(batches, []), batches)) == list(range(count))
