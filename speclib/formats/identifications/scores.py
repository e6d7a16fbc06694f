"""What the engines' scores mean, and which one ranks a file best."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from functools import lru_cache
from statistics import median

from speclib.formats.delimited import column_key
from speclib.model.identification import Identification
from speclib.model.notes import Notes


def _minus_log(value: float) -> float:
    return -math.log10(max(value, 1e-300))


def _from_probability(value: float) -> float:
    return -math.log10(max(1 - value, 1e-9))


# Our name -> (what makes it higher-is-better, the names that files use). The best ranking first:
# models that combine features, expectation values, raw scores. q-values come last, as they tie.
_SCORES: dict[str, tuple[Callable[[float], float], str]] = {
    "Percolator score": (float, "percolatorscore svm svmscore ms1001492"),
    "mokapot score": (float, "mokapotscore"),
    "Sage discriminant": (float, "sagediscriminantscore"),
    "iProphet probability": (_from_probability, "iprophetprobability interprophetprobability"),
    "probability": (
        _from_probability,
        "probability peptideprophetprobability posteriorprobability psmlevelprobability "
        "scaffoldpeptideprobability",
    ),
    "PEP": (
        _minus_log,
        "pep posteriorerrorprob posteriorerrorprobability percolatorpep mokapotpep ms1001493 "
        "errorprobability psmlevellocalfdr",
    ),
    "PeptideShaker score": (float, "peptideshakerpsmscore"),
    "SpecEValue": (_minus_log, "specevalue msgfspecevalue ms1002052"),
    "expect": (
        _minus_log,
        "expect evalue expectation expectscore expectationvalue cometexpectationvalue ms1002257 "
        "mascotexpectationvalue xtandemexpect omssaevalue omssa msgfevalue ms1002053 ms1001330",
    ),
    "p-value": (_minus_log, "pvalue combinedpvalue exactpvalue"),
    "ln expect": (lambda value: -value / math.log(10), "lnexpect"),
    "log10 expect": (lambda value: -value, "log10evalue"),
    "-ln SpecEValue": (lambda value: value / math.log(10), "lnspecevalue"),
    "Tailor": (float, "tailorscore tailor"),
    "MVH": (float, "mvh myrimatchmvh"),
    "hyperscore": (float, "hyperscore xtandemhyperscore xtandem lnhyperscore"),
    "ion score": (float, "ionscore ionsscore mascotscore mascot"),
    "XCorr": (float, "xcorr xcorrscore cometxcorr sequestxcorr ms1002252 ms1001155"),
    "engine score": (
        float,
        "smscore amandaamandascore amandascore andromedascore byonicscore peakspeptidescore 10lgp "
        "morpheusmorpheusscore metamorpheusscore proteinpilotscore paragonscore",
    ),
    "negated score": (float, ""),
    "score": (float, "score psmscore searchenginescore searchenginespecificscore"),
    "q-value": (
        _minus_log,
        "qvalue qval q fdr psmqvalue spectrumq percolatorqvalue mokapotqvalue tdcqvalue msgfqvalue "
        "psmlevelqvalue ms1001491 ms1002054 ms1002354 psmlevelfdr metamorpheusqvalue",
    ),
}
_NAMES = {key: name for name, (_, keys) in _SCORES.items() for key in keys.split()}


@lru_cache(maxsize=4096)
def score_name(written: str) -> str | None:
    """Our name for a score that a file calls this, if we know what it means."""
    return _NAMES.get(column_key(written))


def put_score(scores: dict[str, float], written: str | None, value: str | None) -> None:
    """Keep a score of an XML or mzTab file, if its name is known and it is a number."""
    name = score_name(written or "")
    if name and value:
        try:
            number = float(value.replace(",", "."))
        except ValueError:
            return
        if math.isfinite(number):
            scores.setdefault(name, number)


def assign_scores(matches: Sequence[Identification], notes: Notes) -> None:
    """Fill `score`, `q_value` and `error_probability` from `scores`, on one scale for them all."""
    in_percent = any(match.scores.get("probability", 0) > 1.001 for match in matches)
    for match in matches:
        given = match.scores
        if in_percent and "probability" in given:
            given["probability"] /= 100
        if (q_value := given.get("q-value")) is not None and q_value >= 0:
            match.q_value = min(q_value, 1.0)
        probability = given.get("iProphet probability", given.get("probability"))
        error = given.get("PEP", None if probability is None else 1 - probability)
        if error is not None:
            match.error_probability = min(max(error, 0.0), 1.0)
    name = _best_score([match for match in matches if not match.is_runner_up] or matches)
    if name is None:
        return
    notes.facts["score"] = name
    convert, sign = _SCORES[name][0], 1
    if name == "score" and _is_lower_better(matches):
        notes.warn("Lower scores were taken as better, as the file's q-values or decoys show.")
        notes.facts["score"] = "negated score"
        values = [match.scores.get(name, 0.0) for match in matches]
        convert, sign = (_minus_log, 1) if min(values) >= 0 else (float, -1)
    for match in matches:
        if name in match.scores:
            match.score = sign * convert(match.scores[name])
    lowest = min(match.score for match in matches if match.score is not None)
    for match in matches:
        if match.score is None:
            match.score = lowest


def _best_score(matches: Sequence[Identification]) -> str | None:
    counts = Counter(name for match in matches for name in match.scores if name in _SCORES)
    usual = [name for name in _SCORES if 0 < counts[name] >= 0.9 * max(counts.values(), default=0)]
    for name in usual:
        values = (match.scores[name] for match in matches if name in match.scores)
        first = next(values)
        if any(value != first for value in values):
            return name
    return usual[0] if usual else None


def _is_lower_better(matches: Sequence[Identification]) -> bool:
    """A column called just `score` may run either way."""
    scored = [match for match in matches if "score" in match.scores]
    by_q = sorted((m.q_value, m.scores["score"]) for m in scored if m.q_value is not None)
    if by_q and by_q[0][0] < by_q[-1][0]:
        best, worst = ([s for q, s in by_q if q == by_q[end][0]] for end in (0, -1))
        return median(best) < median(worst)
    # Decoys are scarce at the good end. The margin is three standard deviations of a fair split.
    scored.sort(key=lambda match: match.scores["score"])
    half = len(scored) // 2
    if not half or scored[0].scores["score"] == scored[-1].scores["score"]:
        return False
    low, high = (sum(m.is_decoy for m in part) for part in (scored[:half], scored[-half:]))
    return high - low > 3 * math.sqrt(high + low)
