"use client";

export { Help, type HelpProps } from "./help.ts";
export { Settings, type SettingsProps } from "./settings.ts";
