import { useEffect, useLayoutEffect } from "react";

// Keys must work as soon as the page shows what they act on. React 18 warns of a layout effect on a server.
export const useCommitEffect = typeof document === "undefined" ? useEffect : useLayoutEffect;
