//! `--animation`.

use std::io::Cursor;

use crate::{expect_status, refusal, scratch};

/// How long each frame shows, in tenths of a second.
fn tenths(path: &str) -> Vec<u32> {
    let file = Cursor::new(std::fs::read(path).unwrap());
    let mut reader = png::Decoder::new(file).read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let count = reader.info().animation_control.unwrap().num_frames;
    let next = |_| {
        reader.next_frame(&mut pixels).unwrap();
        let frame = reader.info().frame_control.unwrap();
        u32::from(frame.delay_num) * 10 / u32::from(frame.delay_den)
    };
    (0..count).map(next).collect()
}

#[test]
fn each_text_shows_for_a_second_and_a_replay_keeps_that_pace() {
    let [shown, replayed, trace] = ["shown.png", "replayed.png", "paced.vcd"].map(scratch);
    for (chip, start_up) in [("futaba-8md06inkm", 0), ("ht16511", 2), ("ht16528", 2)] {
        let show = format!("show {chip} ONE TWO THREE --animation");
        expect_status(0, &show, &[&shown, "--vcd", &trace]);
        assert_eq!(tenths(&shown), [10, 10, 10], "{chip}");

        expect_status(
            0,
            &format!("replay {chip} --animation"),
            &[&replayed, &trace],
        );
        assert_eq!(tenths(&replayed), [start_up, 10, 10, 10], "{chip}");
    }
}

#[test]
fn a_file_that_cannot_be_written_is_named() {
    let message = refusal("show ht16528 --animation no/such/folder.png x", &[]);
    assert!(
        message.contains("cannot write no/such/folder.png"),
        "{message}"
    );
}
