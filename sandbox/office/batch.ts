// Carries out the batches that office.js sends, on objects whose members have the wire's PascalCase names.

/** Fails as Excel reports it. */
export function fail(excelCode: string, message: string): never {
  throw Object.assign(new Error(message), { excelCode });
}

enum Path {
  Root = 1,
  New,
  Method,
  Property,
  Indexer,
  Reference,
  Null,
}

enum Act {
  Instantiate = 1,
  Query,
  Method,
  SetProperty,
  Trace,
}

interface Arguments {
  readonly Arguments?: unknown[];
  readonly ReferencedObjectPathIds?: number[];
}

interface ObjectPath {
  readonly ObjectPathType: Path;
  readonly Name: string;
  readonly ParentObjectPathId: number;
  readonly ArgumentInfo?: Arguments;
}

interface Action {
  readonly Id: number;
  readonly ActionType: Act;
  readonly Name: string;
  readonly ObjectPathId: number;
  readonly ArgumentInfo?: Arguments;
  readonly QueryInfo?: { readonly Select?: string[] };
}

export interface Batch {
  readonly Actions: readonly Action[];
  readonly ObjectPaths: Readonly<Record<number, ObjectPath>>;
}

export interface Answer {
  readonly Results: { ActionId: number; Value: unknown }[];
  /** The traces that were reached. */
  readonly TraceIds?: number[];
  readonly Error?: { Code: string; Message: string; Location?: string; ActionIndex?: number };
}

/** An action that is about to be carried out. */
export interface Call {
  /** The owner's class, if it has one, and the member: "Range.Formulas". A read ends in "Load". */
  readonly name: string;
  readonly writes: boolean;
  readonly isHalfway: boolean;
  /** Its first argument, or the value that it sets. */
  readonly value: unknown;
}

const WRITING_METHOD =
  /^(Add|Autofit|Clear|Copy|Delete|FreezeColumns|Insert|Merge|Remove|Set|Unmerge)(?![a-z])/;

type Members = Record<string, any>;

/** An object with no `Id`, which office.js finds again in a later batch by a reference that the host hands out. */
export abstract class Referenced {}

export class BatchRunner {
  private readonly references = new Map<string, Members>();
  private referenceCount = 0;

  constructor(private readonly root: object) {}

  /** Stops at the first failure and, like Excel, undoes nothing. `before` may throw to fail an action. */
  run(batch: Batch, before?: (call: Call) => void): Answer {
    const objects = new Map<number, Members | null>();
    const find = (id: number): Members | null => {
      if (!objects.has(id)) objects.set(id, this.follow(batch.ObjectPaths[id], find));
      return objects.get(id)!;
    };
    const Results: Answer['Results'] = [];
    const TraceIds: number[] = [];
    const calls = batch.Actions.filter(({ ActionType }) => ActionType !== Act.Trace);
    for (const [index, action] of batch.Actions.entries()) {
      if (action.ActionType === Act.Trace) {
        TraceIds.push(action.Id);
        // office.js adds an event's handler only when it gets the result of a trace.
        Results.push({ ActionId: action.Id, Value: null });
        continue;
      }
      const path = batch.ObjectPaths[action.ObjectPathId];
      const makes = action.ActionType === Act.Instantiate;
      const Location = makes ? path.Name : action.Name || 'Load';
      try {
        const ownerId = makes ? path.ParentObjectPathId : action.ObjectPathId;
        before?.({
          name: `${ownerId ? classOf(find(ownerId)) : ''}${Location}`,
          writes: action.ActionType === Act.SetProperty || WRITING_METHOD.test(Location),
          value: action.ArgumentInfo?.Arguments?.[0],
          isHalfway: action === calls[calls.length >> 1],
        });
        Results.push({ ActionId: action.Id, Value: this.act(action, find) ?? null });
      } catch (error) {
        const { excelCode = 'GeneralException', message } = error as Error & { excelCode?: string };
        const failure = { Code: excelCode, Message: message, Location, ActionIndex: index };
        return { Results, TraceIds, Error: failure };
      }
    }
    return { Results, TraceIds };
  }

  private follow(path: ObjectPath, find: Find): Members | null {
    switch (path.ObjectPathType) {
      case Path.Root:
      case Path.New:
        return this.root;
      case Path.Method:
      case Path.Indexer:
        return call(find(path.ParentObjectPathId), path.Name || 'GetItem', path.ArgumentInfo, find);
      case Path.Property:
        return read(find(path.ParentObjectPathId), path.Name);
      case Path.Reference:
        return this.references.get(path.Name) ?? fail('InvalidObjectPath', 'The object was released.');
      case Path.Null:
        return null;
    }
  }

  private act({ ActionType, Name, ObjectPathId, ArgumentInfo, QueryInfo }: Action, find: Find): unknown {
    if (Name === '_KeepReference') return null;
    const target = find(ObjectPathId);
    if (Name === '_RemoveReference')
      return void this.references.delete(ArgumentInfo!.Arguments![0] as string);
    switch (ActionType) {
      case Act.Instantiate:
        return this.query(target, []);
      case Act.Query:
        if (!QueryInfo?.Select) fail('NotImplemented', 'Name the properties to load.');
        return this.query(target, QueryInfo.Select);
      case Act.Method:
        return call(target, Name, ArgumentInfo, find);
      case Act.SetProperty:
        return void (having(target, Name)[Name] = argumentsOf(ArgumentInfo, find)[0]);
      default:
        return fail('NotImplemented', `The stand-in lacks action type ${ActionType}.`);
    }
  }

  private query(target: Members | null, names: readonly string[]): Members | null {
    if (target === null) return null;
    const result: Members = 'Id' in target ? { Id: target.Id } : {};
    if (target instanceof Referenced) {
      result._ReferenceId = String(++this.referenceCount);
      this.references.set(result._ReferenceId, target);
    }
    // office.js sends "items/name" as "name".
    const ofItems = 'items' in target ? names.filter((name) => name !== 'count') : [];
    if (ofItems.length > 0)
      result._Items = read(target, 'items').map((item: Members) => this.query(item, ofItems));
    for (const name of names.filter((name) => !ofItems.includes(name))) {
      const [first, ...rest] = name.split('/');
      const wireName = first[0].toUpperCase() + first.slice(1);
      const value = read(target, wireName);
      result[wireName] =
        rest.length > 0 ? { ...result[wireName], ...this.query(value, [rest.join('/')]) } : value;
    }
    return result;
  }
}

type Find = (id: number) => Members | null;

/** The bundler may add an underscore or a number to a class's name. */
function classOf(owner: Members | null): string {
  const name = owner?.constructor.name.replace(/^_|\d+$/g, '') ?? 'Object';
  return name === 'Object' ? '' : `${name}.`;
}

function having(target: Members | null, name: string): Members {
  if (target === null) fail('InvalidObjectPath', `${name} was asked of a null object.`);
  return name in target ? target : fail('NotImplemented', `The stand-in lacks ${name}.`);
}

function read(target: Members | null, name: string): any {
  return having(target, name)[name] ?? fail('NotImplemented', `The stand-in cannot read ${name}.`);
}

function call(target: Members | null, name: string, given: Arguments | undefined, find: Find): any {
  return having(target, name)[name](...argumentsOf(given, find));
}

function argumentsOf(given: Arguments | undefined, find: Find): unknown[] {
  return (given?.Arguments ?? []).map((value, index) => {
    const id = given?.ReferencedObjectPathIds?.[index];
    return id ? find(id) : value;
  });
}
