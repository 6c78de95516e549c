//! Compares lines of text or art, and words the difference.

use std::iter::repeat;

/// A report that points at each differing character, or `None` if the two agree. Characters in
/// `dark` are all alike, and may be left off the right and the bottom.
pub(super) fn difference(expected: &[&str], shown: &[String], dark: &[char]) -> Option<String> {
    let shown: Vec<&str> = shown.iter().map(String::as_str).collect();
    let used = |line: &&str| line.trim_end_matches(dark).chars().count();
    let width = expected.iter().chain(&shown).map(used).max().unwrap_or(0);
    let height = expected.len().max(shown.len());
    let [expected, shown] = [expected, &shown].map(|lines| resize(lines, width, height));

    let mark = |(wanted, found): (char, char)| {
        let same = wanted == found || (dark.contains(&wanted) && dark.contains(&found));
        if same { ' ' } else { '^' }
    };
    let rows = expected.iter().zip(&shown);
    let marks: Vec<String> = rows
        .map(|(wanted, found)| wanted.chars().zip(found.chars()).map(mark).collect())
        .collect();
    marks.iter().any(|line| line.contains('^')).then(|| {
        let [expected, shown, marks] = [expected, shown, marks].map(|lines| lines.join("]\n    ["));
        format!("expected:\n    [{expected}]\nshown:\n    [{shown}]\ndifference:\n    [{marks}]")
    })
}

fn resize(lines: &[&str], width: usize, height: usize) -> Vec<String> {
    let lines = lines.iter().copied().chain(repeat("")).take(height);
    lines.map(|line| format!("{line:width$.width$}")).collect()
}
