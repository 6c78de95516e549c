//! Segment panels as a person sees them, and their keys.

use std::time::Duration;

use ht16511::chip::Chip;
use ht16511::panels::{FUTABA_FV865ND, KENWOOD_DVF3070, PT6311_DVD_PLAYER, SAMSUNG_SVR17};
use ht16511::prelude::*;
use ht16511::{
    Config, Debouncer, Ht16511, Key, KeyEvent, Panel, Position, Reads, SegmentFont, Segments as S,
    Spi, Wiring, panel,
};
use vfd_sim::{Delay, Ht16511Chip, Sim, SpiDevice};

type Vfd<C> = Ht16511<Spi<SpiDevice, Reads>, Delay, C>;

fn showing<C: Chip>(panel: &Panel<C>, text: &str) -> (Sim<Ht16511Chip>, Vfd<C>) {
    let sim = Sim::new(Ht16511Chip::new(panel));
    let mut vfd = Ht16511::new(
        Spi::new(sim.spi_device(500_000)).with_reads(),
        sim.delay(),
        Config::new(panel),
    );
    vfd.init().unwrap();
    vfd.write_text(text).unwrap();
    (sim, vfd)
}

fn grids(sim: &Sim<Ht16511Chip>) -> Vec<u32> {
    let grid = |bytes: &[Option<u8>]| {
        bytes
            .iter()
            .rev()
            .fold(0, |bits, byte| bits << 8 | u32::from(byte.unwrap()))
    };
    sim.chip().ram().chunks(3).map(grid).collect()
}

#[test]
fn kenwood_dvf3070() {
    let (sim, mut vfd) = showing(&KENWOOD_DVF3070, "TRK 7.1:23:45");
    for name in ["TRACK", "MP3", "B"] {
        vfd.set_icon(KENWOOD_DVF3070.icon(name).unwrap(), true)
            .unwrap();
    }
    let grids = grids(&sim);
    assert_eq!(
        [
            grids[0],
            grids[11],
            grids[6] & 0x8001,
            grids[5] & 0x8001,
            grids[3] & 0x8001
        ],
        [1 << 13, 1 << 8, 0x8001, 0x8000, 0x8000]
    );
    sim.glass().assert_art(&[
        r" ---   ---               ---         ---   ---         ---",
        r"  |   |   | |  /            |     |o    |     |o|   | |",
        r"       ---   -                       ---     -   ---   ---",
        r"  |   |  \  |  \            |     |o|         |o    |     |",
        r"                             o       ---   ---         ---",
        r"icons: TRACK, MP3, B",
    ]);
}

#[test]
fn samsung_svr17() {
    let (sim, mut vfd) = showing(&SAMSUNG_SVR17, "1:23:4X");
    vfd.set_icon(SAMSUNG_SVR17.icon("dash").unwrap(), true)
        .unwrap();
    vfd.set_meter(SAMSUNG_SVR17.meter("left").unwrap(), 5)
        .unwrap();
    vfd.set_meter(SAMSUNG_SVR17.meter("right").unwrap(), 2)
        .unwrap();
    let grids = grids(&sim);
    assert_eq!(
        [
            grids[3] & 1,
            grids[4] & 1,
            grids[6] & 1,
            grids[9],
            grids[10]
        ],
        [1, 1, 1, 0x7C, 0x60]
    );
    sim.glass().assert_art(&[
        r"       ---   ---",
        r"    |o    |     |o|   |  \ /",
        r"       ---     -   ---",
        r"    |o|         |o    |  / \",
        r"       ---   ---",
        r"icons: dash",
        r"left: #####..",
        r"right: ##.....",
    ]);
}

#[test]
fn pt6311_dvd_player() {
    showing(&PT6311_DVD_PLAYER, "PLAY -21°")
        .0
        .glass()
        .assert_art(&[
            r" ---         ---                     ---         ---",
            r"|   | |     |   | |   |                 |     | |   |",
            r" ---         ---   ---         ---   ---         ---",
            r"|     |     |   |     |             |         |",
            r"       ---         ---               ---",
        ]);
}

#[test]
fn futaba_fv865nd() {
    let (sim, mut vfd) = showing(&FUTABA_FV865ND, "MIX 09:58");
    vfd.set_icon(FUTABA_FV865ND.icon("HDD").unwrap(), true)
        .unwrap();
    assert_eq!([grids(&sim)[2] >> 15, grids(&sim)[5] >> 15], [0b01, 0b10]);
    sim.glass().assert_art(&[
        r"       ---               ---   ---   ---   ---",
        r"|\ /|   |    \ /        |  /| |   |o|     |   |",
        r"  +     +     +           +    -+-   -+-   -+-",
        r"|   |   |    / \        |/  |     |o    | |   |",
        r"       ---               ---   ---   ---   ---",
        r"icons: HDD",
    ]);
}

#[test]
fn four_wirings_a_straddled_byte_tied_verticals_and_an_icon_on_two_grids() {
    const PLAIN: Wiring = Wiring::new(&[S::A, S::B, S::C, S::D, S::E, S::F, S::G]);
    const SLASHLESS: Wiring = Wiring::new(&[
        S::G,
        S::F,
        S::E,
        S::empty(),
        S::D,
        S::C,
        S::B,
        S::A,
        S::UR,
        S::LL,
    ])
    .font(&SegmentFont::SEVEN);
    const TIED: Wiring =
        Wiring::new(&[S::UV.union(S::LV), S::A, S::D, S::B, S::C, S::E, S::F, S::G]);
    const SPLIT: Wiring = Wiring::new(&[S::A1, S::A2, S::D1, S::D2, S::UV, S::LV]);
    const ODD: Panel = panel! {
        chip: Ht16511,
        grids: 8,
        positions: [Position::new(1, 14, &PLAIN), Position::new(2, 1, &SLASHLESS), Position::new(3, 1, &TIED), Position::new(4, 1, &SPLIT)],
        icons: ["disc" => [(1, 13), (8, 20)]],
    };
    let (sim, mut vfd) = showing(&ODD, "70T[");
    vfd.set_icon(ODD.icon("disc").unwrap(), true).unwrap();
    assert_eq!(
        grids(&sim)[..8],
        [0b1111 << 12, 0b1111_0110, 0b11, 0b11_1010, 0, 0, 0, 1 << 19]
    );
    vfd.clear().unwrap();
    assert_eq!(
        (grids(&sim)[0], sim.glass().icons()),
        (1 << 12, vec!["disc"])
    );
}

#[test]
fn a_bouncing_key_gives_one_press_and_one_release() {
    let key = Key::new(5, 2).unwrap();
    let (mut events, mut raw_changes) = (Vec::new(), 0);
    for bounce_ms in 1..=25 {
        let (sim, mut vfd) = showing(&PT6311_DVD_PLAYER, "");
        let (mut debouncer, mut last_scan) = (Debouncer::new(), Default::default());
        for is_down in [true, false] {
            sim.bounce_key(5, 2, is_down, Duration::from_millis(bounce_ms));
            for _ in 0..100 {
                sim.advance(Duration::from_millis(2));
                let scan = vfd.read_keys().unwrap();
                raw_changes += usize::from(std::mem::replace(&mut last_scan, scan) != scan);
                events.extend(debouncer.update(scan, sim.elapsed().as_millis() as u32));
            }
        }
    }
    assert_eq!(
        events,
        [KeyEvent::Press(key), KeyEvent::Release(key)].repeat(25)
    );
    assert!(raw_changes > events.len(), "the scans showed no bounce");
}
