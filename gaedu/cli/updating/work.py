"""Sort what the learner wrote in a copy: by exercise, and the rest."""

from dataclasses import dataclass, field

from gaedu.cli.updating.recognise import Copy, Part
from gaedu.course.notebook import checked_names, text


@dataclass
class Answer:
    """The work on one exercise: its cell, and the learner's own cells around it."""

    exercise: str
    main: Part
    above: list[Part] = field(default_factory=list)
    below: list[Part] = field(default_factory=list)

    @property
    def replaces_stub(self) -> bool:
        return _is_written(self.main)

    @property
    def parts(self) -> list[Part]:
        return [*self.above, *([self.main] if self.replaces_stub else []), *self.below]


@dataclass
class Work:
    answers: list[Answer]
    changed: list[Part]
    # The learner's other cells, each with the id of the lesson cell above it.
    own: list[tuple[Part, str | None]]


def find_work(copy: Copy) -> Work:
    answers = {part: Answer(name, part) for name, part in copy.exercises.items()}
    by_name = {answer.exercise: answer for answer in answers.values()}
    work = Work([], [], [])
    last: Part | None = None  # The last cell that came from the course.
    beside: Answer | None = None  # The exercise, if `last` is its cell or its solution.
    run: list[Part] = []  # The learner's cells since `last`.

    def end_run(following: Answer | None) -> None:
        for part in run:
            checked = [by_name[name] for name in checked_names(part.cell) if name in by_name]
            if answer := (checked[0] if checked else beside or following):
                side = answer.above if part.number < answer.main.number else answer.below
                side.append(part)
            else:
                work.own.append((part, last.key if last else None))
        run.clear()

    for part in copy.parts:
        if part.kind == "own" and part not in answers:
            run += [part] if _is_written(part) else []
            continue
        end_run(answers.get(part))
        last, beside = part, answers.get(part, beside if part.is_solution else None)
        if part not in answers and _is_written(part):
            work.changed.append(part)
    end_run(None)
    work.answers = [answer for answer in answers.values() if answer.parts]
    return work


def _is_written(part: Part) -> bool:
    return part.kind != "untouched" and bool(text(part.cell).strip())
