use super::*;

#[test]
fn the_clock_keeps_its_five_places() {
    assert_eq!(clock(1.0).lines(), ["13:05"]);
    assert_eq!(
        Glass::clock([0, 0x3F, 0x3F, 0x3F], true, 1.0).lines(),
        [" 0:00"]
    );
    assert_eq!(
        Glass::clock([0x5B, 0x66, 0x7D, 0x07], false, 1.0).lines(),
        ["24 67"]
    );
    assert_eq!(
        Glass::clock([0x7F, 0x6F, 0x27, 0x67], true, 1.0).lines(),
        ["89:79"]
    );
    assert_eq!(clock(0.0).lines(), ["     "]);
}

#[test]
fn the_clock_as_art() {
    clock(1.0).assert_art(&[
        "       ---   ---   ---",
        "    |     |o|   | |",
        "       ---         ---",
        "    |     |o|   |     |",
        "       ---   ---   ---",
    ]);
}
