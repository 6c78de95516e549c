//! One media-player display that runs unchanged on all three chips.
//!
//! `cargo run --example media-player`

use std::io::IsTerminal;

use ht16511::{Ht16511, panels::KENWOOD_DVF3070};
use ht16523::Ht16523;
use ht16528::{Ht16528, Size};

use vfd_common::{Align, CharacterDisplay, Dimming, Error, Field, Grids, Screen, Spi, font};
use vfd_sim::{Chip, Glass, Ht16511Chip, Ht16523Chip, Ht16528Chip, Interface, Sim};

const TITLE: &str = "Dvořák: Měsíčku na nebi hlubokém";
const LENGTH_S: u32 = 390;

/// The firmware. It knows the display only through the traits.
fn play<D>(
    vfd: &mut D,
    seconds: &[u32],
    mut after_frame: impl FnMut(),
) -> Result<(), Error<D::BusError>>
where
    D: CharacterDisplay + Dimming + Grids,
{
    vfd.init()?;
    // The more grids share the scan, the less light each gives.
    vfd.set_brightness_percent(if vfd.grid_count() > 12 { 100 } else { 80 })?;

    let layout = vfd.layout();
    let (columns, last_row) = (layout.columns(), layout.rows() - 1);
    let beside_time = columns.saturating_sub(5);
    let title = Field::new(0, 0, if last_row > 0 { columns } else { beside_time });
    let time = Field::new(beside_time, last_row, 5).align(Align::Right);

    let mut screen = Screen::<80>::new(layout)?.with_font(font::EUROPEAN);
    for &second in seconds {
        screen.write_marquee(title, TITLE, second)?;
        screen.write_field(time, format_args!("{}:{:02}", second / 60, second % 60))?;
        if last_row > 0 {
            screen.write_bar(Field::new(0, last_row, beside_time), second, LENGTH_S)?;
        }
        screen.flush(vfd)?;
        after_frame();
    }
    Ok(())
}

fn frames<D>(sim: &Sim<impl Chip>, mut vfd: D) -> Vec<Glass>
where
    D: CharacterDisplay<BusError = vfd_sim::Error> + Dimming + Grids,
{
    let mut frames = Vec::new();
    play(&mut vfd, &[0, 183], || frames.push(sim.glass())).expect("a simulated bus does not fail");
    sim.assert_no_violations();
    frames
}

fn on_every_chip() -> [(&'static str, Vec<Glass>); 3] {
    let module = Sim::new(Ht16528Chip::new(Interface::Serial, 20, 2));
    let (spi, config) = (
        Spi::new(module.spi_device(1_000_000)),
        ht16528::Config::new(Size::Chars20x2),
    );
    let ht16528 = frames(&module, Ht16528::new(spi, module.delay(), config));

    let line = Sim::new(Ht16523Chip::new(16));
    let (spi, config) = (
        Spi::new(line.spi_device(2_000_000)),
        ht16523::Config::new(16),
    );
    let ht16523 = frames(&line, Ht16523::new(spi, line.delay(), config));

    let panel = Sim::new(Ht16511Chip::new(&KENWOOD_DVF3070));
    let (spi, config) = (
        Spi::new(panel.spi_device(500_000)),
        ht16511::Config::new(&KENWOOD_DVF3070),
    );
    let ht16511 = frames(&panel, Ht16511::new(spi, panel.delay(), config));

    [
        ("HT16528", ht16528),
        ("HT16523", ht16523),
        ("HT16511", ht16511),
    ]
}

fn main() {
    for (chip, frames) in on_every_chip() {
        println!("{chip}");
        for glass in frames {
            println!("{}", glass.to_terminal(std::io::stdout().is_terminal()));
        }
    }
}

#[test]
fn every_chip_shows_the_title_and_the_time() {
    let [(_, ht16528), (_, ht16523), (_, ht16511)] = on_every_chip();
    ht16528[1].assert_text("Měsíčku na nebi hlub\n███████         3:03");
    ht16523[0].assert_text("Dvořák: Měs 0:00");
    ht16511[1].assert_text_with_marks("MESIC  3:03");
}
