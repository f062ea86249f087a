import { render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, test } from "vitest";
import Page from "./page";

test("n adds a note, but not while somebody types", async () => {
  render(<Page />);
  await userEvent.keyboard("n");
  await userEvent.type(screen.getByLabelText("Note"), " on noise");

  const notes = screen.getAllByRole("listitem").map((note) => note.textContent);
  expect(notes).toEqual(["Water the plants", "Buy milk", "New note on noise"]);
});
