//! The narrower instruction sets meet the same known answers as the best one.

use std::process::Command;

/// The set is chosen once for a process, so this program runs a few of its own tests again.
#[test]
fn every_set_that_the_processor_has_passes() {
    for set in ["avx2", "baseline"] {
        let tests = [
            "a_stream_past_a_sphere",
            "a_deforming_shell",
            "wind_carries_a_puff",
            "any_small_scene",
        ];
        let mut program = Command::new(std::env::current_exe().unwrap());
        let output = program.args(tests).env("SMOKEWALK_SIMD", set).output().unwrap();
        let report = String::from_utf8_lossy(&output.stdout);
        assert!(output.status.success() && report.contains("4 passed"), "{set}: {report}");
    }
}
