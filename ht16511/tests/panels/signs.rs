//! Icons, meters and discs.

use ht16511::{Error, Invalid, Meter};

use crate::*;

/// `icons` is a list of `name=grid.mask`, with the grid from 0 and the mask in hex.
#[track_caller]
fn check_icons<C: Chip>(panel: &Panel<C>, icons: &str) {
    let (sim, mut vfd) = started(panel);
    let place = |text: &str| {
        let (grid, mask) = text.split_once('.').unwrap();
        (
            grid.parse().unwrap(),
            u32::from_str_radix(mask, 16).unwrap(),
        )
    };
    for entry in icons.split(", ") {
        let (name, output) = entry.split_once('=').unwrap();
        let icon = panel.icon(name).expect(name);
        vfd.set_icon(icon, true).unwrap();
        assert_eq!(lit(&sim), [place(output)], "{name}");
        vfd.set_icon(icon, false).unwrap();
    }
    assert_eq!(panel.icons().len(), icons.split(", ").count());
}

#[test]
fn icons() {
    check_icons(
        &SAMSUNG_SVR17,
        "dash=3.1, STD=0.1, DBL=0.2, S=0.4, L=0.8, P=0.10, reels1=0.20, reels2=0.40, reels3=0.80, \
         reels4=0.100, cassette=0.200, VCR=1.1, AUTO=1.2, PDC=1.4, VPS=1.8, clock=1.10, hands=1.20, \
         ME=2.1, SECAM=2.2, NT=2.4, PB=2.8, PAL=2.10, 3.58=2.20, 4.43=2.40, Hi-Fi=8.2, DUAL=8.200, \
         ST=8.20, NICAM=8.4000, left label=9.80, right label=10.80",
    );
    check_icons(
        &PT6312_DVD_PLAYER,
        "DVD=4.8000, dts=3.8000, S=3.4000, V=3.2000, CD=3.1000, play=3.800, pause=3.400, ALL=3.200, \
         repeat=3.100, Dolby=2.8000, camera=1.8000, PBC=0.8000, MP3=0.4000",
    );
    check_icons(
        &AIRIS_DVD_PLAYER,
        "DVD=5.8000, dts=4.2, CD=5.4000, play=4.20, pause=4.10, ALL=4.80, repeat=4.40, Dolby=4.1, \
         camera=4.100, MP3=5.1000, VCD=5.2000, TOTAL=1.100, PROG=0.100, pair=4.8, lock=4.4",
    );
    check_icons(
        &BLUESKY_DVD_PLAYER,
        "DVD=2.1000, S=2.4000, play=4.800, pause=4.400, ALL=2.100, repeat=2.800, Dolby=4.200, \
         PBC=4.8000, VCD=2.2000, ANGLE=5.8000, PROG=5.4000, RANDOM=4.100, A=2.400, -B=2.200, \
         1L=4.4000, 2R=4.2000",
    );
    check_icons(
        &FUTABA_7BT317NK,
        "dots1=0.1, dots2=0.2, dots3=0.4, dots4=0.8, dots5=0.10, dots6=0.20, dots7=0.40, dots8=0.80, \
         dots9=0.100, REC=0.200, clock=0.400, 3D=0.800, WIFI=0.1000",
    );
}

#[test]
fn the_samsungs_meters_grow_upwards() {
    let (sim, mut vfd) = started(&SAMSUNG_SVR17);
    vfd.set_meter(SAMSUNG_SVR17.meter("left").unwrap(), 1)
        .unwrap();
    vfd.set_meter(SAMSUNG_SVR17.meter("right").unwrap(), 6)
        .unwrap();
    assert_eq!(lit(&sim), [(9, 0x40), (10, 0x7E)]);
}

#[test]
fn a_disc_turns_for_ever() {
    let from_the_top = |top: u32, sectors| Vec::from_iter((0..sectors).map(|sector| top >> sector));
    for (panel, grid, sectors) in [
        (PT6312_DVD_PLAYER, 4, from_the_top(0x4000, 13)),
        (AIRIS_DVD_PLAYER, 5, from_the_top(0x0800, 12)),
        (
            BLUESKY_DVD_PLAYER,
            3,
            vec![0x400, 0x800, 0x1000, 0x2000, 0x100, 0x200],
        ),
    ] {
        let (sim, mut vfd) = started(&panel);
        let (disc, all) = (panel.meter("disc").unwrap(), sectors.iter().sum::<u32>());
        assert!(disc.is_disc());
        for (step, dark) in sectors.iter().cycle().take(30).enumerate() {
            vfd.turn_disc(disc, step).unwrap();
            assert_eq!(lit(&sim), [(grid, all - dark)]);
        }
        vfd.set_meter(disc, 0).unwrap();
        vfd.turn_disc(Meter::disc("none", &[]), usize::MAX).unwrap();
        assert_eq!(lit(&sim), []);
    }
}

#[test]
fn any_steps_can_be_lit() {
    let (sim, mut vfd) = started(&BLUESKY_DVD_PLAYER);
    let disc = BLUESKY_DVD_PLAYER.meter("disc").unwrap();
    vfd.set_meter_pattern(disc, 0b10_0001).unwrap();
    assert_eq!(
        vfd.set_meter_pattern(disc, 0b100_0000),
        Err(Error::Invalid(Invalid::Level))
    );
    assert_eq!(lit(&sim), [(3, 0x0600)]);
    assert_eq!(sim.glass().art()[5], "disc: #....#");
}
