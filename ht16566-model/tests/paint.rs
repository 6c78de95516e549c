//! The model on each of the other chips, through the real drivers.

use core::time::Duration;

use ht16511::panels::{KENWOOD_DVF3070, SAMSUNG_SVR17};
use ht16566_model::{Colon, Input, Invalid, Model, paint};
use vfd_common::{CharacterDisplay, Dimming, Spi};
use vfd_sim::{Chip, Ht16511Chip, Ht16523Chip, Ht16528Chip, Interface, Sim};

const HERTZ: u32 = 500_000;

fn lit_at(time: &str) -> Model {
    let mut clock = Model::new();
    clock.set_input(Input::Blank, true);
    clock.set_time(time.parse().unwrap());
    clock
}

/// Paints 23:59 with its colon lit and dark, then 0:00, then a blanked clock, over a row of Xs.
fn assert_paints<C: Chip, D>(sim: &Sim<C>, mut vfd: D, (column, row): (u8, u8), expected: [&str; 4])
where
    D: CharacterDisplay<BusError: core::fmt::Debug> + Dimming,
{
    vfd.init().unwrap();
    vfd.set_cursor(0, row).unwrap();
    vfd.write_text("XXXXXXXX").unwrap();
    let mut clock = lit_at("23:59:59");
    for (step, expected) in expected.into_iter().enumerate() {
        clock.set_input(Input::Blank, step < 3);
        paint(&mut vfd, column, row, &clock, Colon::Blinking).unwrap();
        assert_eq!(sim.glass().lines()[usize::from(row)].trim_end(), expected);
        clock.advance(Duration::from_millis(500));
    }
    sim.assert_no_violations();
}

fn ht16523() -> (
    Sim<Ht16523Chip>,
    ht16523::Ht16523<Spi<vfd_sim::SpiDevice>, vfd_sim::Delay>,
) {
    let sim = Sim::new(Ht16523Chip::new(16));
    let vfd = ht16523::Ht16523::new(
        Spi::new(sim.spi_device(HERTZ)),
        sim.delay(),
        ht16523::Config::new(16),
    );
    (sim, vfd)
}

const FIVE_CELLS: [&str; 4] = ["X23:59XX", "X23 59XX", "X 0:00XX", "X     XX"];

#[test]
fn on_dot_matrices() {
    let (sim, vfd) = ht16523();
    assert_paints(&sim, vfd, (1, 0), FIVE_CELLS);

    let sim = Sim::new(Ht16528Chip::new(Interface::Serial, 20, 2));
    let config = ht16528::Config::new(ht16528::Size::Chars20x2);
    let vfd = ht16528::Ht16528::new(Spi::new(sim.spi_device(HERTZ)), sim.delay(), config);
    assert_paints(&sim, vfd, (1, 1), FIVE_CELLS);
}

#[test]
fn the_digits_stand_still_while_a_panels_own_colon_blinks() {
    for (panel, column, expected) in [
        (SAMSUNG_SVR17, 1, ["X23:59", "X2359", "X 0:00", "X"]),
        (
            KENWOOD_DVF3070,
            6,
            ["XXXXXX23:59", "XXXXXX2359", "XXXXXX 0:00", "XXXXXX"],
        ),
    ] {
        let sim = Sim::new(Ht16511Chip::new(&panel));
        let config = ht16511::Config::new(&panel);
        let vfd = ht16511::Ht16511::new(Spi::new(sim.spi_device(HERTZ)), sim.delay(), config);
        assert_paints(&sim, vfd, (column, 0), expected);
    }
}

#[test]
fn dim_sets_the_nearest_duty() {
    let (sim, mut vfd) = ht16523();
    vfd.init().unwrap();
    let mut clock = lit_at("1:00");
    // The HT16523's duties run from 8 to 15 sixteenths, so half of the brightest is its dimmest.
    for (dim1, duty) in [(true, 8), (false, 15)] {
        clock.set_input(Input::Dim1, dim1);
        paint(&mut vfd, 0, 0, &clock, Colon::Steady).unwrap();
        assert_eq!(sim.chip().duty(), duty);
    }
}

#[test]
fn a_time_that_does_not_fit_sends_nothing() {
    let (sim, mut vfd) = ht16523();
    for (column, row) in [(12, 0), (255, 0), (0, 1)] {
        let result = paint(&mut vfd, column, row, &Model::new(), Colon::Steady);
        assert_eq!(result, Err(Invalid::Position.into()));
    }
    assert_eq!(sim.operations(), 0);
    paint(&mut vfd, 11, 0, &Model::new(), Colon::Steady).unwrap();
}

#[cfg(feature = "async")]
#[test]
fn on_an_async_driver() {
    let sim = Sim::new(Ht16511Chip::new(&SAMSUNG_SVR17));
    let config = ht16511::Config::new(&SAMSUNG_SVR17);
    let mut vfd =
        ht16511::asynch::Ht16511::new(Spi::new(sim.spi_device(HERTZ)), sim.delay(), config);
    pollster::block_on(async {
        vfd.init().await?;
        ht16566_model::asynch::paint(&mut vfd, 1, 0, &lit_at("13:05"), Colon::Steady).await
    })
    .unwrap();
    assert_eq!(sim.glass().lines()[0], " 13:05");
}
