//! Panel descriptions and fonts.

use std::collections::HashSet;

use ht16511::chip::{Ht16511, Ht16515};
use ht16511::panels::{FUTABA_FV865ND, SAMSUNG_SVR17};
use ht16511::{
    Icon, Meter, Output, Panel, PanelError, Position, SEGMENT_CHARSET, SegmentFont, Segments as S,
    Wiring,
};

const PAIR: Wiring = Wiring::new(&[S::A, S::empty(), S::B]);

fn refusal(grids: u8, positions: &[Position], icons: &[Icon], meters: &[Meter]) -> Option<String> {
    let (positions, icons, meters) = (
        positions.to_vec().leak(),
        icons.to_vec().leak(),
        meters.to_vec().leak(),
    );
    Panel::<Ht16511>::new(grids, positions, icons, meters)
        .err()
        .map(|error| error.to_string())
}

fn outputs(grid: u8, segment: u8) -> &'static [Output] {
    vec![Output::new(grid, segment)].leak()
}

#[test]
fn an_output_that_is_used_twice_is_named() {
    let position = Position::new(10, 11, &PAIR);
    let twice = Some("G10 S13 is used twice".into());
    assert_eq!(
        refusal(12, &[position, Position::new(10, 13, &PAIR)], &[], &[]),
        twice
    );
    assert_eq!(refusal(12, &[position.point(10, 13)], &[], &[]), twice);
    assert_eq!(refusal(12, &[position.colon(10, 13)], &[], &[]), twice);
    assert_eq!(
        refusal(12, &[position], &[Icon::new("a", outputs(10, 13))], &[]),
        twice
    );
    assert_eq!(
        refusal(12, &[position], &[], &[Meter::new("a", outputs(10, 13))]),
        twice
    );
    assert_eq!(
        refusal(12, &[position.point(10, 12).colon(9, 13)], &[], &[]),
        None
    );
}

#[test]
fn an_output_outside_the_mode_is_named() {
    for (grid, segment) in [(0, 1), (1, 0), (13, 1), (1, 17), (255, 100)] {
        let message = refusal(
            12,
            &[Position::new(2, 1, &PAIR).point(grid, segment)],
            &[],
            &[],
        )
        .unwrap();
        assert!(
            message.starts_with(&format!("G{grid} S{segment} is outside the display mode")),
            "{message}"
        );
    }
    assert!(
        refusal(12, &[Position::new(1, 15, &PAIR)], &[], &[])
            .unwrap()
            .starts_with("G1 S17 is outside")
    );
    assert_eq!(refusal(12, &[Position::new(12, 14, &PAIR)], &[], &[]), None);
    assert_eq!(
        refusal(7, &[], &[], &[]).unwrap(),
        "the chip has no display mode with 7 grids"
    );
    assert_eq!(
        Panel::<Ht16515>::new(13, &[], &[], &[]).unwrap_err(),
        PanelError::NoSuchMode(13)
    );
}

#[test]
fn names_and_the_number_of_positions_are_checked() {
    let icons = |name| {
        [
            Icon::new("CD", outputs(1, 1)),
            Icon::new("CDs", outputs(1, 2)),
            Icon::new(name, outputs(1, 3)),
        ]
    };
    assert_eq!(
        refusal(8, &[], &icons("cd"), &[]).unwrap(),
        "this name is used twice: CD"
    );
    assert_eq!(refusal(8, &[], &icons("C"), &[]), None);
    let long = Icon::new("x".repeat(200).leak(), &[]);
    assert_eq!(refusal(8, &[], &[long, long], &[]).unwrap().len(), 96);

    let many: Vec<_> = (0..33)
        .map(|index| Position::new(index / 5 + 1, index % 5 * 3 + 1, &PAIR))
        .collect();
    assert_eq!(refusal(8, &many[..32], &[], &[]), None);
    assert_eq!(
        refusal(8, &many, &[], &[]).unwrap(),
        "a panel has at most 32 positions"
    );
}

#[test]
fn icons_and_meters_are_found_by_name() {
    assert_eq!(
        FUTABA_FV865ND.icon("dvb").unwrap().outputs()[0].to_string(),
        "G8 S17"
    );
    assert_eq!(FUTABA_FV865ND.icon("DV"), None);
    assert_eq!(
        SAMSUNG_SVR17.meter("RIGHT").map(|meter| meter.name()),
        Some("right")
    );
    assert_eq!(SAMSUNG_SVR17.meter("dash"), None);
    assert_eq!(
        (SAMSUNG_SVR17.icons().len(), SAMSUNG_SVR17.meters().len()),
        (30, 2)
    );
}

#[test]
fn digits_and_capitals_all_differ_on_14_and_16_segments() {
    for font in [SegmentFont::FOURTEEN, SegmentFont::SIXTEEN] {
        let shapes: HashSet<S> = ('0'..='9')
            .chain('A'..='Z')
            .map(|character| font.shape(character))
            .collect();
        assert_eq!(shapes.len(), 36);
        assert_eq!(font.shape('q'), font.shape('Q'));
    }
}

#[test]
fn every_font_has_every_character_and_only_its_own_strokes() {
    let seven = S::A | S::B | S::C | S::D | S::E | S::F | S::G | S::CENTRE;
    for character in ('!'..='~').chain(['°']) {
        for font in [
            SegmentFont::SEVEN,
            SegmentFont::FOURTEEN,
            SegmentFont::SIXTEEN,
        ] {
            assert!(!font.shape(character).is_empty(), "{character}");
        }
        assert!(
            seven.contains(SegmentFont::SEVEN.shape(character)),
            "{character}"
        );
        for bar in [S::A, S::D] {
            let lit = SegmentFont::FOURTEEN.shape(character) & bar;
            assert!(lit == bar || lit.is_empty(), "{character}");
        }
    }
    assert_eq!(
        [' ', '\n', 'é'].map(|character| SegmentFont::SEVEN.shape(character)),
        [S::empty(); 3]
    );
    assert_eq!(
        ['°', 'é'].map(|character| SEGMENT_CHARSET.encode(character)),
        [0x7F, b'e']
    );
}

#[test]
fn the_centre_dot_joins_two_strokes() {
    let font = SegmentFont::FOURTEEN
        .with('a', S::G1 | S::A)
        .with('b', S::UV | S::LR);
    assert_eq!(font.shape('a'), S::G1 | S::A);
    assert_eq!(font.shape('b'), S::UV | S::LR | S::CENTRE);
    assert_eq!(font.shape('-'), S::G | S::CENTRE);
}

#[test]
fn a_font_keeps_every_stroke_and_dot_that_it_is_given() {
    for shape in (0..23)
        .map(|bit| S::from_bits(1 << bit).unwrap())
        .chain([S::all()])
    {
        for character in ['a', '°', 'Ж'] {
            assert_eq!(
                SegmentFont::SEVEN.with(character, shape).shape(character),
                shape
            );
        }
    }
}
