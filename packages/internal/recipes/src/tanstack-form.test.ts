import { FieldApi } from "@tanstack/form-core";
import { expect, onTestFinished, test, vi } from "vitest";
import { teamForm } from "./tanstack-form.js";

function mount() {
  const save = vi.fn();
  const form = teamForm({ name: "Blue", members: [{ email: "ada@example.com" }] }, save);
  const name = new FieldApi({ form, name: "name" });
  const email = new FieldApi({ form, name: "members[0].email" });
  for (const part of [form, name, email]) onTestFinished(part.mount());
  return { form, name, email, save };
}

test("an error lands on its field as the user types, and leaves once mended", () => {
  const { name, email } = mount();
  email.handleChange("ada@");
  expect(email.state.meta.errors).toMatchObject([{ code: "isEmail" }]);
  expect(name.state.meta.errors).toEqual([]);
  email.handleChange("ada@example.org");
  expect(email.state.meta.errors).toEqual([]);
});

test("a rule that waits holds back the submission", async () => {
  const { form, name, save } = mount();
  name.handleChange("taken");
  await form.handleSubmit();
  expect(name.state.meta.errors).toMatchObject([{ message: "Must not be taken" }]);
  expect(save).not.toHaveBeenCalled();

  name.handleChange("Green");
  await form.handleSubmit();
  expect(save).toHaveBeenCalledExactlyOnceWith({ name: "Green", members: [{ email: "ada@example.com" }] });
});
