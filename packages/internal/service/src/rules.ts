import { arrayOf, defaultTo, extend, fileWith, fromForm, isBoolean, isEmail, isInteger, isString } from "@inv/all";
import { max, min, minLength, omit, oneOf, parseJson, partial, pipe, required, rules, tester } from "@inv/all";
import { toBoolean, toLowerCase, toNumber, trim } from "@inv/all";
import { config } from "./config.js";
import { findIdByEmail } from "./database.js";

const topics = rules(arrayOf([required, oneOf(["chess", "go", "poker"])]), defaultTo([]));

const member = rules({
  name: [required, trim, minLength(2)],
  email: pipe(
    required,
    trim,
    toLowerCase,
    isEmail,
    // `data` is the id of the member who is being changed, if any.
    tester(async (email, { data }) => [undefined, data].includes(await findIdByEmail(email)), {
      code: "emailTaken",
      message: "Must not belong to another member",
    }),
  ),
  plan: [oneOf(["free", "paid"]), defaultTo("free")],
  topics,
  newsletter: [isBoolean, defaultTo(false)],
  address: { city: [required, isString] },
});

export const newMember = rules(required, parseJson, member);

export const changes = rules(required, parseJson, partial(omit(member, ["plan"])));

export const search = rules(
  required,
  fromForm({ topic: topics, limit: [toNumber, isInteger, min(1), max(100), defaultTo(20)] }),
);

export const signup = rules(
  required,
  fromForm(
    extend(member, {
      newsletter: [toBoolean, defaultTo(false)],
      photo: fileWith({ maxSize: config.MAX_PHOTO_BYTES, types: ["image/png", "image/jpeg"] }),
    }),
  ),
);
