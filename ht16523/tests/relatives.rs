//! What is special about each relative, on its simulated chip.

use std::time::Duration;

use embedded_hal_mock::eh1::MockError;
use embedded_hal_mock::eh1::digital::{Mock as PinMock, State, Transaction as Level};
use ht16523::chip::{self, Chip};
use ht16523::prelude::*;
use ht16523::{
    Config, Error, FutabaCig, Ht16523, Invalid, Lights, Link, PinName, Ports, Screen, Spi, Symbols,
    WithEnable, WithPinError, WithReset, modules,
};
use vfd_sim::{Delay, Ht16523Chip, Pin, Sim};

type Bench = Sim<Ht16523Chip>;

fn ready<C: Chip>(
    config: Config<C>,
    chip: Ht16523Chip,
) -> (
    Bench,
    Ht16523<impl Link<Delay, Error = vfd_sim::Error>, Delay, C>,
) {
    let sim = Sim::new(chip);
    let link = Spi::new(sim.spi_device(config.max_clock_hz()));
    let mut vfd = Ht16523::new(link, sim.delay(), config);
    vfd.init().unwrap();
    (sim, vfd)
}

fn tube() -> (
    Bench,
    FutabaCig<impl Link<Delay, Error = vfd_sim::Error>, Delay>,
) {
    ready(modules::FUTABA_8MD06INKM, Ht16523Chip::futaba_8md06inkm())
}

fn frames(sim: &Bench) -> Vec<Vec<u8>> {
    let transfers = sim.take_transfers();
    let frames = transfers.iter().map(|sent| sent.bytes().to_vec());
    frames.filter(|frame| !frame.is_empty()).collect()
}

fn filled(command: u8, byte: u8) -> Vec<u8> {
    [vec![command], vec![byte; 16]].concat()
}

fn blank_glyphs(command: u8) -> impl Iterator<Item = Vec<u8>> {
    (command..command + 8).map(|slot| vec![slot, 0, 0, 0, 0, 0])
}

#[test]
fn a_futaba_tube_starts_as_its_flowchart_says() {
    let (sim, _) = tube();
    let mut expected = vec![vec![0xEA], vec![0xEC], vec![0xEA]];
    expected.extend([vec![0xE0, 0x07], vec![0xE4, 0xF0]]);
    expected.extend([filled(0x60, 0), filled(0x20, 0x20)]);
    expected.extend(blank_glyphs(0x40).chain([vec![0xE8]]));
    assert_eq!(frames(&sim), expected);
}

#[test]
fn an_msm9202_starts_with_its_ports_low_and_its_own_blank() {
    let (sim, mut vfd) = ready(modules::MSM9202_01.columns(12), Ht16523Chip::msm9202(12));
    let mut expected = vec![vec![0x71], vec![0x40], vec![0x64], vec![0x57]];
    expected.extend([filled(0x30, 0), filled(0x10, 0x10)]);
    expected.extend(blank_glyphs(0x20).chain([vec![0x70]]));
    assert_eq!(frames(&sim), expected);

    vfd.write_text("0Aa").unwrap();
    vfd.set_ports(Ports::P1).unwrap();
    assert_eq!(frames(&sim), [&[0x10, 0x20, 0x31, 0x51][..], &[0x41]]);
}

#[test]
fn a_pt6302_that_is_off_stays_dark_whatever_the_lights() {
    let (sim, mut vfd) = ready(modules::PT6302_001, Ht16523Chip::pt6302(16));
    sim.take_transfers();
    vfd.set_lights(Lights::AllOn).unwrap();
    vfd.set_display_on(false).unwrap();
    vfd.set_lights(Lights::AllOn).unwrap();
    vfd.set_display_on(true).unwrap();
    vfd.set_lights(Lights::Normal).unwrap();
    assert_eq!(frames(&sim).concat(), [0x72, 0x71, 0x71, 0x72, 0x70]);
}

#[test]
fn a_futaba_tube_refuses_what_its_datasheet_forbids() {
    let (sim, mut vfd) = tube();
    vfd.standby().unwrap();
    let before = sim.operations();
    let refusals = [
        (vfd.set_lights(Lights::AllOn), Invalid::Unsupported),
        (vfd.set_dimming(241), Invalid::Brightness),
        (vfd.set_grid_count(7), Invalid::GridCount),
        (vfd.set_grid_count(9), Invalid::GridCount),
        (vfd.write_ram(16, b"a"), Invalid::Address),
    ];
    for (reply, reason) in refusals {
        assert_eq!(reply, Err(Error::Invalid(reason)));
    }
    assert_eq!(sim.operations(), before);
}

#[test]
fn a_futaba_tube_dims_in_240_steps() {
    let (sim, mut vfd) = tube();
    let percents = [(0, 1, 0), (1, 2, 0), (2, 5, 0), (33, 79, 4), (100, 240, 14)];
    for (percent, dimming, level) in percents {
        vfd.set_brightness_percent(percent).unwrap();
        assert_eq!(sim.chip().dimming(), Some(dimming));
        assert_eq!((vfd.dimming(), vfd.brightness()), (dimming, level));
    }
    for dimming in 0..=240 {
        vfd.set_dimming(dimming).unwrap();
        sim.power_cycle();
        vfd.restore().unwrap();
        assert_eq!(sim.chip().dimming(), Some(dimming));
    }
}

#[test]
fn the_other_chips_take_the_nearest_of_their_eight_duties() {
    let (sim, mut vfd) = ready(Config::new(16), Ht16523Chip::new(16));
    for percent in 0..=100 {
        vfd.set_brightness_percent(percent).unwrap();
        let distance = |duty: &u8| (u32::from(*duty) * 100).abs_diff(15 * u32::from(percent));
        // Of two that are equally near, the brighter comes first.
        let nearest = (8..=15).rev().min_by_key(distance);
        assert_eq!(Some(sim.chip().duty()), nearest, "{percent}%");
    }
}

#[test]
fn the_16_character_tube_has_a_bar_under_each() {
    let (sim, mut vfd) = ready(modules::FUTABA_16SD13GINK, Ht16523Chip::futaba_16sd13gink());
    sim.take_transfers();
    vfd.set_symbols(15, Symbols::AD1).unwrap();
    assert_eq!(frames(&sim), [[0x6F, 0x01]]);
}

#[test]
fn standby_switches_the_high_voltage_off_and_calls_meanwhile_show_nothing() {
    let sim = Sim::new(Ht16523Chip::futaba_8md06inkm());
    // The other order of the two pins is in the shared suite.
    let link = WithEnable::new(Spi::new(sim.spi_device(500_000)), sim.output(Pin::En));
    let link = WithReset::new(link, sim.output(Pin::Rst));
    let mut vfd = FutabaCig::new(link, sim.delay(), modules::FUTABA_8MD06INKM);
    vfd.init().unwrap();
    vfd.write_text("a").unwrap();
    assert!(sim.is_high(Pin::En));

    vfd.standby().unwrap();
    sim.record_history();
    vfd.write_text("b").unwrap();
    assert!(sim.chip().is_in_standby() && !sim.is_high(Pin::En));
    let history = sim.history();
    assert!(history.iter().all(|(_, glass)| glass.text().is_empty()));

    vfd.wake().unwrap();
    sim.glass().assert_text("ab");
    sim.assert_no_violations();
}

#[test]
fn a_failure_of_the_enable_pin_names_it() {
    let sim = Sim::new(Ht16523Chip::futaba_8md06inkm());
    let failure = MockError::Io(std::io::ErrorKind::Other);
    let mut pin = PinMock::new(&[Level::set(State::High).with_error(failure)]);
    let link = WithEnable::new(Spi::new(sim.spi_device(500_000)), pin.clone());
    let mut chip = ht16523::Raw::with_config(link, sim.delay(), modules::FUTABA_8MD06INKM);
    let Err(Error::Bus(WithPinError::Pin(error))) = chip.wake() else {
        panic!("the pin did not fail");
    };
    assert_eq!(error.pin(), PinName::Enable);
    pin.done();
}

#[test]
fn the_wait_after_power_on_can_be_set_and_the_one_after_a_reset_stays() {
    for (config, wait_ms) in [
        (modules::FUTABA_8MD06INKM, 52),
        (modules::FUTABA_8MD06INKM.power_up_ms(0), 2),
        (modules::FUTABA_8MD06INKM.power_up_ms(300), 302),
    ] {
        let (sim, _) = ready(config, Ht16523Chip::futaba_8md06inkm());
        let first = sim.transfers()[0].time();
        assert_eq!(first.as_millis(), wait_ms);
        assert!(sim.elapsed() - first < Duration::from_millis(4));
        sim.assert_no_violations();
    }
}

#[test]
fn a_screen_can_be_made_from_a_config_alone() {
    const CONFIG: Config<chip::Pt6302> = modules::PT6302_007.reversed_columns(12);
    const LAYOUT: ht16523::Layout = CONFIG.layout();
    assert_eq!((LAYOUT.columns(), LAYOUT.dot_rows()), (12, 7));

    let chip = Ht16523Chip::pt6302(12).with_rom(vfd_sim::Ht16523Rom::Pt6302_007);
    let (sim, mut vfd) = ready(CONFIG, chip);
    let mut screen = Screen::<12>::new(LAYOUT).unwrap();
    screen.write_text("$5 été");
    screen.flush(&mut vfd).unwrap();
    sim.glass().assert_text("      été 5$");
}

fn first_command(sim: &Bench) -> Duration {
    let mut transfers = sim.take_transfers().into_iter();
    let first = transfers.find(|sent| !sent.bytes().is_empty());
    first.unwrap().time()
}

fn wait_after_power_returns(sim: &Bench, vfd: &mut impl ht16523::CharacterDisplay) -> Duration {
    sim.take_transfers();
    sim.power_cycle();
    let powered = sim.elapsed();
    assert!(vfd.restore().is_ok());
    first_command(sim) - powered
}

#[test]
fn a_pt6302_is_left_alone_until_its_reset_network_has_charged() {
    // The datasheet has 2.2 kΩ and 1 µF on RSTB, which is high from 80% of the supply.
    let charged = Duration::from_secs_f64(2.2e3 * 1e-6 * -f64::ln(1.0 - 0.8));
    let (sim, mut vfd) = ready(modules::PT6302_001, Ht16523Chip::pt6302(16));
    assert!(first_command(&sim) > charged);
    assert!(wait_after_power_returns(&sim, &mut vfd) > charged);
}

#[test]
fn a_futaba_tube_gets_no_command_for_2_ms_after_its_power_returns() {
    let (sim, mut vfd) = tube();
    assert!(wait_after_power_returns(&sim, &mut vfd) >= Duration::from_millis(2));
}

#[test]
fn a_futaba_tube_scans_all_its_grids_however_few_hold_text() {
    // Each datasheet gives one fixed value for the display timing.
    for (config, timing) in [
        (modules::FUTABA_8MD06INKM.columns(4), 0x07),
        (modules::FUTABA_8MD06INKM.grid_order(&[2, 1]), 0x07),
        (modules::FUTABA_8MD06INKM.columns(0), 0x07),
        (modules::FUTABA_16SD13GINK.reversed_columns(8), 0x0F),
        (modules::FUTABA_16SD13GINK.columns(17), 0x0F),
    ] {
        let sim = Sim::new(Ht16523Chip::futaba_cig(16));
        let mut vfd = FutabaCig::new(Spi::new(sim.spi_device(500_000)), sim.delay(), config);
        // Firmware may go on after `init` has refused an impossible size.
        let _ = vfd.init();
        vfd.set_display_on(true).unwrap();
        assert!(frames(&sim).contains(&vec![0xE0, timing]), "{config:?}");
        assert_eq!(vfd.set_grid_count(timing), Err(Invalid::GridCount.into()));
    }
}

#[test]
fn a_tube_of_any_length_scans_that_many_digits() {
    for length in 1..=16 {
        let (sim, mut vfd) = ready(Config::futaba_cig(length), Ht16523Chip::futaba_cig(length));
        vfd.write_text("0123456789ABCDEF").unwrap();
        sim.glass()
            .assert_text(&"0123456789ABCDEF"[..length.into()]);
        assert_eq!(
            (sim.chip().grids(), vfd.set_grid_count(length)),
            (length, Ok(()))
        );
    }
    for length in [0, 17] {
        let sim = Sim::new(Ht16523Chip::futaba_cig(16));
        let link = Spi::new(sim.spi_device(500_000));
        let mut vfd = FutabaCig::new(link, sim.delay(), Config::futaba_cig(length));
        assert_eq!(
            (vfd.init(), sim.operations()),
            (Err(Invalid::Size.into()), 0)
        );
    }
}

#[test]
fn glyphs_may_show_from_a_code_below_8_until_a_clear() {
    for (code, is_glyph) in [(0, true), (7, true), (8, false)] {
        let (_, mut vfd) = ready(modules::FUTABA_8MD06INKM, Ht16523Chip::futaba_8md06inkm());
        vfd.write_codes(&[code, b'a']).unwrap();
        assert_eq!(vfd.may_show_glyphs(), is_glyph, "{code}");
        vfd.clear().unwrap();
        assert!(!vfd.may_show_glyphs());
    }
}
