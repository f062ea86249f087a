declare module "*?keymap" {
  const keymap: import("keyfold").Keymap;
  export default keymap;
}
