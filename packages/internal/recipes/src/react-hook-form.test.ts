import { expect, test, vi } from "vitest";
import { bookingForm } from "./react-hook-form.js";

async function submit(values) {
  const [save, refuse] = [vi.fn(), vi.fn()];
  await bookingForm(values).handleSubmit(save, refuse)();
  return { saved: save.mock.calls[0]?.[0], errors: refuse.mock.calls[0]?.[0] };
}

const guests = [{ email: "ada@example.com" }];

test("the form submits the output", async () => {
  expect(await submit({ name: " Ada ", nights: "2", guests })).toEqual({ saved: { name: "Ada", nights: 2, guests } });
  expect(await submit({ name: "Ada", nights: "", guests })).toEqual({ saved: { name: "Ada", guests } });
});

test("errors land on their fields, those of a rule that waits too", async () => {
  const { saved, errors } = await submit({ name: "taken", nights: "1.5", guests: [...guests, { email: "kim@" }] });
  expect(saved).toBeUndefined();
  expect(errors.name.message).toBe("Must not be taken");
  expect(errors.nights.message).toBe("Must be an integer");
  expect(Array.from(errors.guests, (guest) => guest?.email.message)).toEqual([undefined, "Must be an e-mail address"]);
});

test("a key that the rules do not declare holds back the submission", async () => {
  const { saved, errors } = await submit({ name: "Ada", guests, id: 7 });
  expect([saved, errors.root.message]).toEqual([undefined, "Encountered an unexpected property 'id'"]);
});

test("a field's error leaves once it is mended", async () => {
  const form = bookingForm({ name: "A", guests });
  form.subscribe({ formState: { errors: true }, callback() {} });
  await form.trigger("name");
  expect(form.getFieldState("name").error?.message).toBe("Must have at least 2 characters");
  form.setValue("name", "Ada");
  await form.trigger("name");
  expect(form.getFieldState("name").error).toBeUndefined();
});
