//! The names of pins, and channels that have only an analyser's numbers.

use vfd_sim::{Chip, Ht16511Chip, Ht16523Chip, Ht16528Chip, Interface, Pin, Replay, Sim};

use crate::waveform::{TEXT, Waveform};
use crate::{Outcome, assert_refused, assert_shows, play, replay};

const EIGHT: &str = "D0,D1,D2,D3,D4,D5,D6,D7";

/// Each name gives its pin, both in a file and as the user's name for a numbered channel.
#[track_caller]
fn assert_names(chip: impl Chip, names: &str, pins: &[Pin]) {
    let fed = |replay: Replay<&[u8]>| {
        replay
            .run(&Sim::new(chip.clone()))
            .unwrap()
            .signals()
            .to_vec()
    };
    let file = Waveform::new(names, 0).vcd();
    let by_file = fed(Replay::new(file.as_bytes()).unwrap());
    let file = Waveform::new(EIGHT, 0).vcd();
    let mut replay = Replay::new(file.as_bytes()).unwrap();
    for (name, channel) in names.split(',').zip(EIGHT.split(',')) {
        replay = replay.with_named_pin(name, Some(channel)).unwrap();
    }
    let by_user = fed(replay);
    for ((name, channel), &pin) in names.split(',').zip(EIGHT.split(',')).zip(pins) {
        assert!(by_file.contains(&(pin, name.into())), "{by_file:?}");
        assert!(by_user.contains(&(pin, channel.into())), "{by_user:?}");
    }
}

#[test]
fn pins_go_by_the_names_on_their_sheets_and_modules() {
    use Pin::*;
    let segments = Ht16511Chip::new(&ht16511::panels::KENWOOD_DVF3070);
    assert_names(segments.clone(), "STB,CLK,DIN,DOUT", &[Cs, Clk, Di, Do]);
    assert_names(
        segments.clone(),
        "ENABLE,CLOCK,MOSI,MISO",
        &[Cs, Clk, Di, Do],
    );
    assert_names(segments, "/CS,spi_sck,DIO", &[Cs, Clk, Di]);
    assert_names(
        Ht16523Chip::pt6302(16),
        "CSB,CLKB,DIN,RSTB",
        &[Cs, Sck, Si, Rst],
    );
    assert_names(
        Ht16523Chip::futaba_cig(8),
        "CS,CP,DA,RESET,EN",
        &[Cs, Sck, Si, Rst, En],
    );
    let serial = Ht16528Chip::new(Interface::Serial, 16, 2);
    assert_names(serial.clone(), "CS,SCLK,SIO", &[St, Sck, Si]);
    assert_names(serial, "CS,STB,SCK,DATA", &[Cs, St, Sck, Si]);
    let noritake = Ht16528Chip::noritake_cuu(Interface::Serial, 16, 2);
    assert_names(noritake, "STB,SCK,SI/SO", &[St, Sck, Si]);
    let lcd = Ht16528Chip::hd44780(16, 2);
    assert_names(
        lcd,
        "A0,R/W,EN,D4,DATA5,lcd_d6,DB7",
        &[Rs, Rw, E, Db4, Db5, Db6, Db7],
    );
}

#[test]
fn a_name_that_fits_no_pin_is_refused() {
    let file = Waveform::parallel(TEXT).vcd();
    let named = |name| {
        Replay::new(file.as_bytes())
            .unwrap()
            .with_named_pin(name, Some("E"))
    };
    assert!(named("FILAMENT").is_err());
    assert_refused(play(named("ZA").unwrap()), "has no pin ZA");
}

/// With RS on D0 and E on D1.
fn numbered(bus: &Waveform, pins: &str) -> Outcome {
    let file = bus.csv();
    let mut replay = Replay::new(file.as_bytes())?;
    for choice in format!("RS=D0 E=D1 {pins}").split_whitespace() {
        let (pin, signal) = choice.split_once('=').unwrap();
        replay = replay.with_named_pin(pin, Some(signal)).unwrap();
    }
    play(replay)
}

fn with_data_on(places: [u32; 4]) -> Waveform {
    Waveform::parallel(TEXT).rewired(EIGHT, &[&[0, 1][..], &places].concat())
}

fn with_noise(mut bus: Waveform, channels: u32) -> Waveform {
    let mut rng = fastrand::Rng::with_seed(3);
    bus.rows
        .iter_mut()
        .for_each(|row| row.1 |= rng.u32(..) & channels);
    bus
}

#[test]
fn data_on_its_own_numbers_is_taken_with_a_note() {
    for noise in [0, 0b1100] {
        let notes = assert_shows(
            numbered(&with_noise(with_data_on([4, 5, 6, 7]), noise), ""),
            TEXT,
        );
        assert!(notes.contains("DB4=D4"), "{notes}");
    }
}

#[test]
fn data_elsewhere_is_asked_for_with_the_order_that_fits() {
    for places in [[2, 3, 4, 5], [3, 4, 5, 6], [5, 4, 3, 2], [7, 6, 5, 4]] {
        let [a, b, c, d] = places;
        let pins = format!("DB4=D{a} DB5=D{b} DB6=D{c} DB7=D{d}");
        let unused = (2..8).filter(|place| !places.contains(place));
        for noise in [0, unused.map(|place| 1 << place).sum()] {
            let bus = with_noise(with_data_on(places), noise);
            assert_refused(numbered(&bus, ""), &pins.replace("DB", "--pin DB"));
            assert_shows(numbered(&bus, &pins), TEXT);
        }
    }
}

#[test]
fn naming_only_rs_and_e_in_the_analyser_is_no_different() {
    let bus = Waveform::parallel(TEXT);
    let renamed = bus.rewired("RS,E,D2,D3,D4,D5,D6,D7", &[0, 1, 2, 3, 4, 5]);
    assert_refused(replay(renamed.vcd()), "--pin DB4=D2");
    let from_zero = bus.rewired(&format!("{EIGHT},RS,E"), &[8, 9, 0, 1, 2, 3]);
    assert_refused(replay(from_zero.session()), "--pin DB4=D0");
}

#[test]
fn a_name_cannot_steer_the_terminal() {
    for (character, shown) in [
        ('\u{202E}', r"\u{202e}"),
        ('\u{2066}', r"\u{2066}"),
        ('\u{200B}', r"\u{200b}"),
        ('\u{9B}', r"\u{9b}"),
        ('\u{1B}', r"\u{1b}"),
        ('ö', "ö"),
        ('\u{301}', "\u{301}"),
    ] {
        let named = |names: &str| {
            let names = names.replace('?', &character.to_string());
            Waveform::parallel(TEXT)
                .rewired(&names, &[0, 1, 2, 3, 4, 5])
                .csv()
        };
        assert_refused(
            replay(named("RS,a?z,DB4,DB5,DB6,DB7")),
            &format!("a{shown}z"),
        );
        let (_, report) = replay(named("RS,a?z_E,DB4,DB5,DB6,DB7")).unwrap();
        assert!(report.signals().contains(&(Pin::E, format!("a{shown}z_E"))));
    }
}
