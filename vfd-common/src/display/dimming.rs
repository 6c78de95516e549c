//! From a percentage to one of a chip's brightness levels.

/// The level whose duty is nearest to `percent` of the highest; the brighter of two equally near.
pub(crate) fn nearest_level(duties: &[u8], percent: u8) -> Option<u8> {
    let wanted = u32::from(*duties.last()?) * u32::from(percent);
    let passed_midpoints = duties
        .iter()
        .zip(duties.iter().skip(1))
        .filter(|&(&dimmer, &brighter)| (u32::from(dimmer) + u32::from(brighter)) * 50 <= wanted);
    (percent <= 100).then(|| passed_midpoints.count() as u8)
}

#[cfg(test)]
mod tests {
    use super::nearest_level;

    #[test]
    fn percentages_follow_the_duty_and_not_the_level_number() {
        let uneven = [1, 2, 4, 10, 11, 12, 13, 14];
        let expected = [
            (0, 0),
            (10, 0),
            (11, 1),
            (29, 2),
            (49, 2),
            (50, 3),
            (79, 4),
            (100, 7),
        ];
        for (percent, level) in expected {
            assert_eq!(nearest_level(&uneven, percent), Some(level), "{percent}%");
        }
    }

    #[test]
    fn there_is_no_level_above_100_percent_or_without_duties() {
        assert_eq!(nearest_level(&[4, 8], 101), None);
        assert_eq!(nearest_level(&[], 50), None);
    }
}
