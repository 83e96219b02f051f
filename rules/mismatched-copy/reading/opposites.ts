// Words that rule each other out, and words that say the same.

const GROUPS = (
  "min/max minimum/maximum first/last start/end start/stop begin/end left/right top/bottom width/height lower/upper " +
  "major/minor next/previous current/previous current/prev pre/post sub/super pause/unpause pause/resume " +
  "escape/unescape wrap/unwrap bind/unbind load/unload while/until open/close read/write add/remove push/pop " +
  "encode/decode enable/disable row/column horizontal/vertical input/output inbound/outbound source/target " +
  "source/destination request/response old/new encrypt/decrypt increment/decrement serialize/deserialize " +
  "compress/decompress lock/unlock register/unregister allow/disallow subscribe/unsubscribe install/uninstall " +
  "activate/deactivate attach/detach enabled/disabled send/receive sent/received client/server local/remote " +
  "head/tail prefix/suffix show/hide include/exclude ascending/descending before/after forward/backward " +
  "positive/negative union/intersection success/failure latitude/longitude numerator/denominator producer/consumer " +
  "foreground/background parent/child degrees/radians x/y/z red/green/blue second/third/fourth/fifth first/second " +
  "north/south/east/west line/column error/warning primary/secondary marshal/unmarshal register/deregister " +
  "commit/rollback import/export connect/disconnect public/private inner/outer upload/download expand/collapse " +
  "sender/receiver hit/miss inclusive/exclusive internal/external incoming/outgoing enter/exit suspend/resume " +
  "accept/reject grant/revoke login/logout floor/ceiling highest/lowest largest/smallest earliest/latest " +
  "leading/trailing enqueue/dequeue pack/unpack deploy/undeploy mount/unmount select/deselect increase/decrease " +
  "add/subtract multiply/divide insert/delete year/month/week/day/hour/minute " +
  "years/months/weeks/days/hours/minutes/seconds"
)
  .split(" ")
  .map((group) => group.split("/"));
const OPPOSITES = new Map<string, string[]>();
for (const group of GROUPS)
  for (const word of group) OPPOSITES.set(word, [...(OPPOSITES.get(word) ?? []), ...group.filter((it) => it !== word)]);

const SYNONYMS = new Map(
  (
    "min:lowest,least,smallest max:highest,largest,greatest minimum:lowest,least,smallest " +
    "maximum:highest,largest,greatest start:begin,first,from,lower begin:start end:last,stop target:destination " +
    "destination:target remove:delete delete:remove clear:remove,delete,reset reset:clear edit:rename,change,modify " +
    "put:write,add,insert,set,store add:put,append,insert append:add,write get:read,find,fetch find:get,look,search " +
    "build:create,make create:build,make,new make:create,build new:create unlock:release encoding:charset " +
    "charset:encoding scheme:protocol protocol:scheme entries:elements elements:entries location:position " +
    "position:location equivalent:equal,identical error:fail,exception exception:error,fail guid:unique uuid:unique " +
    "interval:range range:interval validator:verifier verifier:validator equals:match,identical insert:add " +
    "patch:update warning:recoverable down:lower,bottom accept:apply prepend:add uri:namespace path:file " +
    "all:elements,items,entries process:build,handle width:wide height:high,tall " +
    "previous:before,prior,predecessor,preceding next:successor,following options:properties,settings,config " +
    "properties:options,settings,config settings:options,properties,config config:options,properties,settings " +
    "tooltip:text description:text label:text save:add,store,write change:update update:change"
  )
    .split(" ")
    .map((entry) => entry.split(/[:,]/))
    .map((all) => [all[0], all]),
);

export const oppositesOf = (word: string): readonly string[] => OPPOSITES.get(word) ?? [];

export const areOpposites = (a: string, b: string): boolean => oppositesOf(a).includes(b);

export const withSynonyms = (word: string): string[] => SYNONYMS.get(word) ?? [word];
