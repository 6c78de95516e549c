//! Meters and fonts in the display RAM.

use crate::*;

#[test]
fn meters() {
    let right = SAMSUNG_SVR17.meter("right").unwrap();
    let sent = writes(&[&[0xDE, 0x7F], &[0xDE, 0x60], &[0xDE, 0x00]]);
    check_on(
        &SAMSUNG_SVR17,
        everything(0x0A, 0x1F, &[0; 48], 0x8F),
        &[sent],
        |vfd| {
            [7, 2, 0]
                .into_iter()
                .for_each(|level| vfd.set_meter(right, level).unwrap());
            assert_eq!(vfd.set_meter(right, 8), refused(Invalid::Level));
        },
    );
}

#[test]
fn a_wiring_gets_the_font_that_suits_it() {
    use Segments as S;
    const SEVEN: Wiring = Wiring::new(&[S::A, S::D, S::G]);
    const FOURTEEN: Wiring = Wiring::new(&[S::A, S::D, S::LV]);
    const SIXTEEN: Wiring = Wiring::new(&[S::A1, S::D1, S::LV]);
    const MIXED: Panel<Ht16512> = panel! {
        chip: Ht16512,
        grids: 4,
        positions: [Position::new(1, 1, &SEVEN), Position::new(1, 9, &FOURTEEN), Position::new(2, 1, &SIXTEEN)],
    };
    let init = everything(0x00, 0x0F, &[0; 22], 0x8F);
    check_on(
        &MIXED,
        init,
        &[writes(&[&[0xC0, 0b110, 0b100, 0b010]])],
        |vfd| vfd.write_text("T..").unwrap(),
    );
}
