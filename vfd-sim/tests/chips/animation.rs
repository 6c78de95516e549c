//! The history as an animated PNG, played back and compared with still pictures.

use std::io::{Cursor, ErrorKind};
use std::time::Duration;

use ht16528::{Config, Ht16528, Size, Spi, prelude::*};
use vfd_sim::{Chip, Delay, Ht16511Chip, Ht16528Chip, Interface, Sim, SpiDevice};

use crate::host::frames;

type Rows = Vec<Vec<u8>>;

/// What a viewer shows after each frame, and for how many milliseconds.
fn play(file: &[u8]) -> (Vec<Rows>, Vec<u32>) {
    let mut reader = png::Decoder::new(Cursor::new(file)).read_info().unwrap();
    let info = reader.info();
    let count = info.animation_control.map_or(1, |all| all.num_frames);
    let mut shown = vec![vec![0; info.width as usize]; info.height as usize];
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let next = |_| {
        let part = reader.next_frame(&mut pixels).unwrap();
        let frame = reader.info().frame_control.unwrap_or_default();
        let rows = pixels[..part.buffer_size()].chunks(part.line_size);
        for (to, from) in shown[frame.y_offset as usize..].iter_mut().zip(rows) {
            to[frame.x_offset as usize..][..from.len()].copy_from_slice(from);
        }
        let ms = u32::from(frame.delay_num) * 1_000 / u32::from(frame.delay_den);
        (shown.clone(), ms)
    };
    (0..count).map(next).unzip()
}

fn still(sim: &Sim<impl Chip>) -> Rows {
    play(&sim.glass().to_png()).0.remove(0)
}

fn animation(sim: &Sim<impl Chip>) -> Vec<u8> {
    let file = tempfile::NamedTempFile::new().unwrap();
    sim.save_animation(&file).unwrap();
    std::fs::read(file).unwrap()
}

struct Module {
    sim: Sim<Ht16528Chip>,
    vfd: Ht16528<Spi<SpiDevice>, Delay>,
}

impl Module {
    fn recording() -> Self {
        let sim = Sim::new(Ht16528Chip::new(Interface::Serial, 16, 2));
        let spi = Spi::new(sim.spi_device(1_000_000));
        let mut vfd = Ht16528::new(spi, sim.delay(), Config::new(Size::Chars16x2));
        vfd.init().unwrap();
        sim.record_history();
        Self { sim, vfd }
    }

    /// Writes `text` over the old, and waits until `ms` have passed in all.
    fn show(&mut self, text: &str, ms: u64) {
        let end = self.sim.elapsed() + Duration::from_millis(ms);
        self.vfd.set_cursor(0, 0).unwrap();
        self.vfd.write_text(text).unwrap();
        self.sim.advance(end.saturating_sub(self.sim.elapsed()));
    }
}

#[test]
fn each_frame_is_the_still_picture_for_as_long_as_it_showed() {
    let mut module = Module::recording();
    let steps = [("one", 500), ("one\n   two", 17), ("One", 70_000)];
    let mut stills = Vec::new();
    for (text, ms) in steps {
        module.show(text, ms);
        stills.push(still(&module.sim));
    }
    module.vfd.set_brightness(0).unwrap();
    module.sim.advance(Duration::from_millis(40));
    stills.push(still(&module.sim));

    let (pictures, times) = play(&animation(&module.sim));
    assert!(pictures == stills);
    assert_eq!(times, [500, 17, 70_000, 40]);
}

#[test]
fn a_state_too_brief_to_see_is_no_frame_but_keeps_its_time() {
    let mut module = Module::recording();
    for (text, ms) in [("a", 100), ("b", 14), ("a", 100), ("c", 50), ("d", 5)] {
        module.show(text, ms);
    }
    assert_eq!(play(&animation(&module.sim)).1, [214, 55]);
}

#[test]
fn a_display_that_never_rests_still_moves() {
    let mut module = Module::recording();
    for count in 0..100 {
        module.show(&count.to_string(), 5);
    }
    let (_, times) = play(&animation(&module.sim));
    assert!(matches!(times.len(), 4 | 5), "{times:?}");
    assert_eq!(times.iter().sum::<u32>(), 500);
}

#[test]
fn a_history_with_no_time_in_it_shows_its_end() {
    let mut module = Module::recording();
    module.show("now", 0);
    assert!(play(&animation(&module.sim)).0 == [still(&module.sim)]);
}

#[test]
fn a_frame_holds_only_what_changed() {
    let mut module = Module::recording();
    module.show("0 quick brown fox\njumps over a dog", 100);
    for digit in 1..10 {
        module.show(&digit.to_string(), 100);
    }
    assert!(animation(&module.sim).len() < 3 * module.sim.glass().to_png().len());
}

#[test]
fn a_table_of_outputs_may_change_its_size() {
    let sim = Sim::new(Ht16511Chip::without_panel::<ht16511::chip::Ht16511>());
    sim.record_history();
    let stills = ["00", "0F"].map(|mode| {
        frames(&sim, 'k', mode);
        sim.advance(Duration::from_secs(1));
        still(&sim)
    });
    let (wide, tall) = (&stills[0], &stills[1]);
    assert!(wide[0].len() > tall[0].len() && wide.len() < tall.len());

    let (pictures, _) = play(&animation(&sim));
    assert_eq!(pictures.len(), 2);
    for (picture, still) in pictures.iter().zip(&stills) {
        let mut padded = still.clone();
        padded.resize(tall.len(), Vec::new());
        for row in &mut padded {
            row.resize(wide[0].len(), 0);
        }
        assert!(*picture == padded);
    }
}

#[test]
fn saving_to_a_missing_folder_is_an_error() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("missing/clock.png");
    let error = Module::recording().sim.save_animation(path).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::NotFound);
}
