import { Account } from './account.ts';
import { ApiToken } from './api-token.ts';
import { Collection } from './collection.ts';
import { Country } from './country.ts';
import { CustomField } from './custom-field.ts';
import { Image } from './image.ts';
import { ItemChange } from './item-change.ts';
import { Item } from './item.ts';
import { ItemImage } from './item-image.ts';
import { ItemSearch } from './item-search.ts';
import { Operation } from './operation.ts';
import { PasswordAttempt } from './password-attempt.ts';
import { SavedView } from './saved-view.ts';
import { Session } from './session.ts';
import { StagedFile } from './staged-file.ts';
import { StagedImport } from './staged-import.ts';
import { Topic } from './topic.ts';

export const entities = [
  Collection,
  CustomField,
  Country,
  Topic,
  Image,
  Item,
  ItemImage,
  ItemSearch,
  Operation,
  ItemChange,
  Account,
  Session,
  ApiToken,
  PasswordAttempt,
  SavedView,
  StagedImport,
  StagedFile,
];
