//! Checking what a display shows, in a test.

use super::Glass;
use super::difference::difference;

impl Glass {
    /// Checks the visible text. A newline parts the rows, and blanks at the right and the bottom
    /// may be left out.
    ///
    /// # Panics
    ///
    /// If the text differs, showing both texts and where they differ.
    #[track_caller]
    pub fn assert_text(&self, expected: &str) {
        assert_lines(expected, &self.lines);
    }

    /// As [`assert_text`](Self::assert_text), but each `.`, `,` and `:` has to be a lit mark of a
    /// segment panel. Write one that fills a cell in brackets. Other displays are checked as usual.
    ///
    /// ```
    /// use ht16511::{Config, Ht16511, Spi, panels::KENWOOD_DVF3070, prelude::*};
    /// use vfd_sim::{Ht16511Chip, Sim};
    ///
    /// let sim = Sim::new(Ht16511Chip::new(&KENWOOD_DVF3070));
    /// let mut vfd = Ht16511::new(Spi::new(sim.spi_device(500_000)), sim.delay(), Config::new(&KENWOOD_DVF3070));
    /// vfd.init()?;
    /// vfd.write_text("12:34")?; // This panel has no colon after its second character.
    /// sim.glass().assert_text_with_marks("12[:]34");
    ///
    /// vfd.clear()?;
    /// vfd.write_text("TIME12:34")?;
    /// sim.glass().assert_text_with_marks("TIME12:34");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If the text differs, showing both texts and where they differ.
    #[track_caller]
    pub fn assert_text_with_marks(&self, expected: &str) {
        match &self.strict_line {
            Some(line) => assert_lines(expected, std::slice::from_ref(line)),
            None => self.assert_text(expected),
        }
    }

    /// Checks the [`art`](Self::art). Whatever is dark at the right and the bottom may be left
    /// out.
    ///
    /// # Panics
    ///
    /// If the art differs, showing both drawings and where they differ.
    #[track_caller]
    pub fn assert_art(&self, expected: &[&str]) {
        if let Some(report) = difference(expected, &self.art(), &[' ', '.']) {
            panic!("the glass looks different\n{report}");
        }
    }
}

#[track_caller]
fn assert_lines(expected: &str, shown: &[String]) {
    let expected: Vec<&str> = expected.lines().collect();
    if let Some(report) = difference(&expected, shown, &[' ']) {
        panic!("the glass shows other text\n{report}");
    }
}
