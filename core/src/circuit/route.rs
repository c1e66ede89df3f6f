//! Brings outputs that were computed on other lines to the first lines.

/// CNOTs, as control and target, that move each output j from the line `homes[j]` to the line j.
pub(super) fn to_first_lines(homes: &[usize], lines: usize) -> Vec<(usize, usize)> {
    let (mut homes, mut gates) = (homes.to_vec(), Vec::new());
    let mut output_on = vec![None; lines];
    for (output, &line) in homes.iter().enumerate() {
        output_on[line] = Some(output);
    }
    // Garbage need not survive as it is, so trading places with it takes two CNOTs and not three.
    let onto_garbage = (0..homes.len()).filter(|&line| output_on[line].is_none());
    for mut output in onto_garbage.chain(0..homes.len()).collect::<Vec<_>>() {
        while let Some(&home) = homes.get(output).filter(|&&home| home != output) {
            gates.extend([(output, home), (home, output)]);
            if let Some(displaced) = output_on[output] {
                gates.push((output, home));
                homes[displaced] = home;
            }
            homes[output] = output;
            output_on.swap(output, home);
            output = home;
        }
    }
    gates
}

/// Gives each output that has no line yet one of the first `constants` lines, its own if it can.
pub(super) fn with_constant_lines(homes: &[Option<usize>], constants: usize) -> Vec<usize> {
    let mut vacant = (0..constants).filter(|&line| homes[line].is_some());
    let line = |(output, home): (usize, &Option<usize>)| {
        let own = (output < constants).then_some(output);
        home.or(own).or_else(|| vacant.next()).unwrap_or(output)
    };
    homes.iter().enumerate().map(line).collect()
}
