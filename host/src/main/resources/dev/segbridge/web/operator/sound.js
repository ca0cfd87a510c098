// The sounds differ in rhythm as well as pitch, so that they can be told apart in a loud hall.

/** Each note is a pitch in hertz and a length in seconds. */
const SOUNDS = {
  PASS: [
    [880, 0.09],
    [1320, 0.16],
  ],
  FAIL: [[196, 0.8]],
  ERROR: [
    [660, 0.16],
    [440, 0.16],
    [660, 0.16],
    [440, 0.16],
  ],
  notice: [
    [330, 0.06],
    [330, 0.06],
    [330, 0.06],
  ],
};
const REST_SECONDS = 0.04;
const VOLUME = 0.15;

/** @type {AudioContext | undefined} */
let audio;

/** When the last note ends. The sounds of two fixtures follow each other. */
let end = 0;

export function isMuted() {
  return localStorage.getItem("muted") === "true";
}

export function switchSound() {
  localStorage.setItem("muted", String(!isMuted()));
}

/** @param {keyof typeof SOUNDS} name */
export function play(name) {
  // Before the first key or click, a browser would keep the sound and play it late.
  if (isMuted() || navigator.userActivation?.hasBeenActive === false) {
    return;
  }
  audio ??= new AudioContext();
  const volume = new GainNode(audio, { gain: VOLUME });
  volume.connect(audio.destination);
  end = Math.max(end, audio.currentTime);
  for (const [frequency, seconds] of SOUNDS[name]) {
    const note = new OscillatorNode(audio, { type: "square", frequency });
    note.connect(volume);
    note.start(end);
    note.stop(end + seconds);
    end += seconds + REST_SECONDS;
  }
}
