import fs from "node:fs";
import { expect, test } from "vitest";
import { SIGNALS } from "../../rules/mismatched-copy/signals/index.js";
import { members, ruleTests } from "../support/rules.js";
import { workspace } from "../support/workspace.js";

const messagesIn = (files, options = {}) =>
  workspace(files).messages({ only: ["mismatched-copy"], rules: { "mismatched-copy": ["warn", options] } });

/** The example of `foreignClass` needs another class in the package. */
const exampleOf = ({ example }) => ({ "Test.java": members(example), "OakBarge.java": "class OakBarge {}" });

test.each(SIGNALS)("$name reports its example, and its option turns it off", async (signal) => {
  const found = await messagesIn(exampleOf(signal), { [signal.name]: true });
  expect(found.map((it) => [it.message, it.suggestions?.[0].fix.text])).toMatchSnapshot();
  expect(found).toHaveLength(1);
  expect(await messagesIn(exampleOf(signal), { [signal.name]: false })).toEqual([]);
});

test("three signals are off by default", async () => {
  const silent = [];
  for (const signal of SIGNALS) if ((await messagesIn(exampleOf(signal))).length === 0) silent.push(signal.name);
  expect(silent).toEqual(["bareName", "siblingParameter", "foreignClass"]);
});

const CASES = {
  "a letter or digit of the twin's name": members(`int p, q, r, s;
/** Returns a new position. */ int getPointA() { return p; }
/** Returns a new position. */ int getPointB() { return q; }
/** Returns the state of pedal 1. */ int getPedal1() { return r; }
/** Returns the state of pedal 1. */ int getPedal2() { return s; } // expect: says "1"`),
  "a participle of the twin's word": members(`/** Reads an imported chart. */ static class ChartImportReader {}
/** Reads an imported chart. */ static class ChartRemoteReader {}
/** Created: 1 May. */ static class CreatedFlag {} /** Created: 1 May. */ static class DueFlag {}
/** @param it gives access to encrypted signals */ abstract void encrypt(Object it);
/** @param it gives access to encrypted signals */ abstract void decrypt(Object it);`),
  "what any result is, and a step of a template method":
    members(`/** @return the best sorting implementation */ abstract Object getImplementation();
/** @return the best sorting implementation */ abstract Object getProxy();
abstract class Ship { void moor() {} abstract void doMoor(); }
class Ferry extends Ship { /** @see Ship#moor() */ void doMoor() {} }`),
  "text that was written for several members":
    members(`/** Returns the value at an index. */ abstract Object getValue(int at);
/** Returns the value at an index. */ abstract long getLong(int at);
/** Optional setting. */ String HORN_OPTIONAL = "a";
/** Optional setting. */ String HORN_PITCH = "b";
/** Optional setting. */ String HORN_LENGTH = "c";
/** Optional setting. */ String HORN_VOLUME = "d";
/** The red lamp. */ int RED_LAMP;
/** The red lamp. */ int FOG_LAMP; // expect
/** The red lamp. */ int MAST_LAMP; // expect
/** The red lamp. */ int STERN_LAMP; // expect
/** Stores it in this hold. */ abstract void putHold(Object it);
/** Stores it in this hold. */ abstract void putCrate(Object it);`),
  "a summary that has other words than the name": members(`/** Measures it.
@return the inner product */ abstract int innerProduct();
/** Multiplies two headings.
@return the inner product */ abstract int scalarProduct();
/** Takes the cross product.
@return the inner product */ abstract int crossProduct(); // expect: says "inner"`),
  "an opposite without a twin, in a test or a later phrase": members(`abstract void testEncode();
/** Encodes a flag and reads it back. */ abstract void testDecode();
abstract Object getSourceCrate();
/** Returns what is to replace the source crate. */ abstract Object getTargetCrate();
enum Alarm { ERROR, /** An error that can wait. */ WARNING }`),
  "a vague word of a namesake": members(`/** Is a simple pump. */ static class SimplePump {}
/** Is a simple pump. */ static class HandPump {}`),
  "a type that stands for another": members(`static class ShipInfo {} static class PortInfo {} static class CarFerry {}
/** @return the {@link CarFerry} */ abstract ShipInfo a();
/** @return the {@link PortInfo} */ abstract ShipInfo b(); // expect: the result is
/** Sets the {@link PortInfo} of {@code ferry}. */ abstract void setFerry(CarFerry ferry);`),
  "an array that is named for what it holds": members(`/** Joins a byte array. */ abstract long join(byte[] bytes);
/** Joins a byte array. */ abstract long join(short[] bytes);
/** Sums an int array. */ abstract long sum(int[] points);
/** Sums an int array. */ abstract long sum(float[] points); // expect: this method has`),
  "a summary that unlike methods share": members(`static class ShipLog {} static class CrewList {}
/** Delegates to an instance of ShipLog. */ abstract ShipLog addEntry();
/** Delegates to an instance of ShipLog. */ abstract CrewList getSailors();`),
  "a label, a helper's name and a synonym": members(`/** Text */ String ALARM_TEXT = "a";
/** Text */ String ALARM_HEADER = "b";
/** Checks the hull. */ abstract void checkHull();
/** Checks the hull. */ abstract void internalHull();
/** Clears the log. */ abstract void clearLog();
/** Clears the log. */ abstract void resetLog();`),
  "an opposite that is said of another thing": members(`abstract boolean isRightOf(int buoy);
/** @return true if buoy is right of this ship */ abstract boolean isLeftOf(int buoy);
/** @param targetShip the ship the source ship hit */ abstract void hit(Object sourceShip, Object targetShip);
/** @return this */ public abstract String toString();`),
  "a constructor or factory that creates its namesake": members(`static class CanoeHull {
/** Creates a new canoe hull. */ CanoeHull() {}
/** Creates a hull from a canoe. */ CanoeHull(Object it) {}
/** Builds a canoe hull. */ static CanoeHull of() { return null; }
/** Builds a canoe trailer. */ static Object trailer() { return null; } }
static class KayakHull {
/** Creates a new canoe hull. */ KayakHull() {} // expect: says "canoe", but this is \`KayakHull\`
/** Creates a hull from a canoe. */ KayakHull(Object it) {}
/** Builds a canoe hull. */ static KayakHull of() { return null; } // expect: pasted from
/** Builds a canoe trailer. */ static Object trailer() { return null; } }
static class CreateHull { /** Creates an empty one. */ CreateHull() {} }
static class RepairHull { /** Creates an empty one. */ RepairHull() {} }`),
  "a type or constructor that opens with another name": members(`/** OakBarge is a flat boat. */ static class OakBarge {
/** OakBarge constructor. */ OakBarge() {} }
/** OakBarge is a flat boat. */ static class TinBarge { // expect: pasted from \`OakBarge\`
/** OakBarge constructor. */ TinBarge() {} // expect: pasted from
/** Constructor CarFerry. */ TinBarge(int length) {} } // expect: calls it \`CarFerry\`
/** The {@code CarFerry} class holds cars. */ class Raft {} // expect: calls it \`CarFerry\`
/** Interface <b>DeckHand</b> provides labour. */ interface Sailor {} // expect: calls it \`DeckHand\`
/** CargoKinds */ enum CargoType {} // expect: calls it \`CargoKinds\``),
  "an opening name that is not meant as the own": members(`interface DeckCrane {} static class RopeCoil {}
/** DeckCrane is a machine. */ static class DeckWinch implements DeckCrane {}
/** The class RopeCoil. */ static class RopeStore { RopeCoil spare; }
/** SeaChart is a format for maps. */ static class Navigator {}
/** SeaChart class for the bridge. */ static class SeaPilot {}
/** The SeaChart. */ static class SeaMap {}
/** SeaChart is slow, so this caches. */ static class SeaCache {}
/** The class HarbourPilot. */ static class NightHarbourPilot {}
/** JavaBean class. */ static class CrewBean { /** JavaBean constructor. */ CrewBean() {} }
/** SeaChart is a part of SeaAtlas. */ static class SeaAtlas {}`),
  "the stock text of another constant": members(`/** The Constant FORE. */ static final int FORE = 1;
/** The Constant FORE. */ static final int AFT = 2; // expect: pasted from \`FORE\`
/** The Constant TOP_SAIL. */ static final int JIB = 3; // expect: calls it \`TOP_SAIL\`
/** The Constant LOG. */ static final int LOG_BOOK = 4;
/** The constant ONE. */ static final int UNIT = 1;
/** The constant MAX_VALUE. */ static final int DEEPEST = Integer.MAX_VALUE;`),
  "an override that links to another method of its supertype": `import navy.Vessel;
${members(`interface Ship { void moor(); void sail(); void tow(); void load(); void dock(); void man(); void sink(); }
abstract class Ferry implements Ship {
/** Ties up.\n@see Ship#moor() */ public void moor() {}
/** Leaves.\n@see Ship#moor() */ public void sail() {} // expect: pasted from \`moor()\`
/** @see Ship#sail() */ public void tow() {} // expect: leads to \`sail\`, but this overrides \`tow\`
/** Takes cargo.\n@see Ship#tow() */ public void load() {}
/** @see Ship#moor() */ public void dock() { moor(); }
/** @see Ship#sail() */ @Deprecated public void man() {}
/** @see Ship#scuttle() */ public void sink() {}
/** @see Ship#sail() */ public void row() {}
/** @see Thread#getName() */ public String toString() { return ""; } }
abstract class Cutter extends Vessel {
/** @see Vessel#moor() */ @Override public void sail() {} // expect: leads to \`moor\`
/** @see Vessel#moor() */ public void row() {} }`)}`,
  "a null test in code":
    members(`/** @throws Error if {@code crew == null} */ abstract void a(String port); // expect: \`crew\`
/** @throws Error if <code>crew == null</code> */ abstract void b(String port); // expect: \`crew\`
/** @throws Error if {@code port == null} */ abstract void c(String port);`),
  "a getter that does more": members("/** Sets the log to zero. */ abstract int getAndResetLog();"),
  "either end, and what a reader writes":
    members(`/** @param start one end of the rope */ abstract void a(int start, int end);
/** @param at the first byte to write */ abstract void write(byte[] bytes, int at);
/** @param at the first byte to write */ abstract void read(byte[] bytes, int at);`),
  "what any constant is, and an order": members(`/** An XML attribute name. */ String ATTR_NAME = "name";
/** An XML attribute name. */ String ATTR_WIDTH = "width";
/** Stows the crates top-down. */ abstract void stowTopCrates();
/** Stows the crates top-down. */ abstract void stowBottomCrates();`),
  "a link to a type that is named like the parameter's": `import fleet.Ship;
import fleet.ShipPlan;
${members(`/** @deprecated Use {@link #moor(ShipPlan)}. */ abstract void moor(Ship it);
/** @deprecated Use {@link #load(Ship)}. */ abstract void load(navy.Ship it);
/** @deprecated Use {@link #tow(navy.Ship)}. */ abstract void tow(Ship it);
/** @see #man(java.util.Map<String, Ship>, String... names) */ abstract void man(java.util.Map<String, Ship> it, String... names); // expect: itself
/** @deprecated Use {@link #sail(Ship)}. */ abstract void sail(fleet.Ship it); // expect: itself`)}`,
  "what a modelling tool wrote": members(`/** Sets the speed.
@generated */ abstract int getSpeed();
/** Sets the draught. // expect
@generated NOT */ abstract int getDraught();`),
  "a word of an outer package, and an IDE's header": `package harbour.errors;
class Test { /** Is about the harbour. */ class HarbourFault {} /** Is about the harbour. */ class BerthFault {}
/** Created by Ann. */ class CreateCrew {} /** Created by Ann. */ class RemoveCrew {} }`,
  "parts of a parameter":
    members(`/** @throws Error if the pair name/homePort is taken */ abstract void a(String name, String homePort);
/** @throws Error if the pair name/homePort is taken */ abstract void a(Object papers);`),
  "a name that is short for the text": members(`/** Decimal */ String DECIMAL = "decimal";
/** Decimal */ String DEC_SUFFIX = "d";`),
  "a step between two others": members(`abstract void afterSailing();
/** Runs after the crew has boarded. */ abstract void beforeSailing();`),
  "a constant with the text of one that is named quite otherwise": members(`/** Asks to moor the ship. */ int MOOR = 1;
/** Asks to moor the ship. */ int REFUEL = 2; // expect: pasted from
enum Sail { /** A kind of sail. */ SAIL, /** A kind of sail. */ JIB }`),
  "words that say the same, or only say where": members(`/** The bar with the controls. */ Object controlsBar;
/** The bar with the controls. */ Object leftBar;
/** The text of the horn button. */ String HORN_TEXT = "a";
/** The text of the horn button. */ String HORN_TOOLTIP = "b";
/** Holds the properties of a ferry. */ static class FerryProperties {}
/** Holds the properties of a ferry. */ static class FerryOptions {}`),
  "a quoted word of the constant's own name": members(`/** Names the <code>mast</code> part. */ String MAST = "mast";
/** Names the <code>mast</code> part. */ String MAST_TOP = "top";`),
  "a constructor for another class to call, and a builder's purpose": members(`static class DeepCopy {}
static class IronFerry { /** Constructor for {@link DeepCopy}. */ IronFerry() {}
/** A builder which can be used to construct {@link OakFerry} instances. */ class Builder {} // expect: the builder of
}`),
  "an accessor's text that names a getter, or tells a first step":
    members(`/** Sets the flag. It is short for {@code getFlag(0)}. */ abstract int getFlag(); // expect: a getter
/** Retrieves the hatch names to lock. */ abstract void setHatchLocked(Object deck, Object hull);`),
  "the class that a test is about": members(`static class OakBarge {} static class IronFerry {}
static class CarFerry extends IronFerry {} static class TugBoat { OakBarge tow; }
/** OakBarge test class. */ class TestIronFerry { IronFerry it; } // expect: names \`OakBarge\`
/** Unit tests for the RiverBarge class. */ class IronFerryIT { IronFerry it; } // expect: names \`RiverBarge\`
/** Tests {@link OakBarge}. */ class IronFerryTest { IronFerry it; OakBarge other; }
/** Tests {@link IronFerry}. */ class CarFerryTest { CarFerry it; }
/** Tests {@link OakBarge}. */ class TugBoatTest { TugBoat it; }
/** Tests {@link OakBarge}. */ class MooringTest {}
/** Tests OakBarge loading. */ class IronFerryTestCase { IronFerry it; }
/** JUnit test. */ class IronFerryTests { IronFerry it; }`),
  "the stock text of another field's accessor": members(`int crewSize, cargoWeight, crew, cachedValue, weight;
/** Gets the crewSize. */ int getCargoWeight() { return cargoWeight; } // expect: says "crewSize"
/** @param it the crewSize to set */ void setCargoWeight(int it) { this.cargoWeight = it; } // expect: says "crewSize"
/** @return the crew value */ int getValue() { return cachedValue; }
/** @return the weight */ int cargoWeight() { return cargoWeight; }
/** @return the ballast */ int getWeight() { return weight; }
/** @return the cargoWeight */ int getLoad() { return cargoWeight; }`),
  "an instance of another class": members(`static class OakBarge {}
/** @return a singleton instance of {@link OakBarge} */ abstract IronBarge a(); // expect: the result is
/** Creates a new instance of OakBarge. */ abstract IronBarge createOne(); // expect: the result is
static class IronBarge {
/** Returns an instance of {@code TinBarge}. */ static IronBarge of() { return null; } // expect: names \`TinBarge\`
/** Returns an instance of {@code DefaultIronBarge}. */ static IronBarge standard() { return null; }
/** Returns an instance of {@code LeadBarge}. */ IronBarge heavier() { return null; }
}`),
  "a container that only a parameter has": `import java.util.*;
${members("/** @return the list of ports */ abstract Map<String, String> a(List<String> languages); // expect")}`,
  "markers around a text, and a tag with the wrong name": members(`/** @param before starts matching after this text
@param after ends matching before this text */ abstract void a(String before, String after);
/** @param deckWidth the deck height */ abstract void b(int deckHeight, int most);`),
  "another class's member of the same name": members(`static class Dock { void moor() {} }
/** @deprecated Use {@link Dock#moor()}. */ abstract void moor();
/** @deprecated Use {@link Test#sail()}. */ abstract void sail(); // expect: itself`),
  "the own type in another case": members(`static class MacAddress {} static class MepId {}
/** Is known by a MacAddress or a MEPId. */ abstract MacAddress address();
/** Is known by a MacAddress or a MEPId. */ abstract MepId id();`),
  "fields that are declared together": members(`/** The deck width. */ int WIDTH = 7, HEIGHT = 5;
/** The cargo weight. */ int cargoWeight, fuelWeight;
/** The cargo weight. */ int grossWeight;
/** The first stop. */ int firstStop;
/** The first stop. */ int lastStop; // expect`),
  "the components of a record": `/**
 * Is a leg.
 * @param startHour the start of the leg
 * @param endHour the start of the leg // expect: says "start"
 * @param depth the depth, may be null. // expect: speaks of null
 * @param speed the long value. // expect: the parameter is
 * @param crew the array of names // expect: says "array"
 */
public record Test(int startHour, int endHour, int depth, float speed, java.util.Set<String> crew) {}`,
  "another kind of container": `import java.util.*;
${members(`/** @return the list of ports */ abstract Set<String> a(); // expect: says "list", but the result is \`Set\`
/** Returns an iterator over the ports. */ abstract Collection<String> b(); // expect: says "iterator"
/** @return a {@link Set} of ports */ abstract List<String> c(); // expect: says "Set"
/** @return a map of ports */ abstract List<String> d(); // expect: says "map"
/** @return the list of ports */ abstract int e(); // expect: the result is \`int\`
/** @param ports an array of names */ abstract void f(String[] ports);
/** @param ports an array of names */ abstract void f(List<String> ports); // expect: pasted from`)}`,
  "loose words for a container": `import java.util.*;
${members(`static class Cargo { interface Map {} /** @return an array of crates */ Map a() { return null; } }
/** @return the list of ports */ abstract String[] b();
/** @return a set of ports */ abstract List<String> c();
/** Returns a list of ports. */ abstract Set<String> d();
/** @return a {@link List} of ports */ abstract Collection<String> e();
/** @return the array length */ abstract int f();
/** @return the {@code set} */ abstract int f(long it);
/** @return an array of names, as a list */ abstract List<String> g();
/** @return an array of names for each port */ @SuppressWarnings({"a", "b"}) abstract List<String[]> h();
/** @return the list of ships by port */ abstract Map<String, String> i();
/** @return a map of ports */ abstract List<Map.Entry<String, String>> j();
/** @return the list of ports */ abstract Set<String> getAllowList();
/** @return a list of berths */ abstract BitSet k();
/** @param berths an array of pointers */ abstract void l(long berths);`)}`,
  "stock phrases for another result": members(`/** @return the number of sails */ abstract boolean a(); // expect
/** @return this */ abstract String b(); // expect
/** @return true on success */ abstract int c(); // expect
/** Returns true if it is empty. */ abstract void d(); // expect: the result is \`void\`
/** @return the number of sails is odd */ abstract boolean e();
/** @return this ship's name */ abstract String f();
/** @return this */ abstract Test g();
/** Returns true if it is empty. */ abstract void h(java.util.function.Consumer<Boolean> answer);`),
  "accessors, and options that are named like them":
    members(`/** Sets the ship to sail alone. */ abstract Test isAlone();
/** Sets the order to fetch all. */ abstract Test getAll();
abstract void setNext(Test it);
/** Sets the next ship. */ abstract Test getNext(); // expect: a getter
/** Get the cargo ashore, and set sail. */ abstract void setSail(boolean it);
/** Get crates recursively. */ abstract void setRecursive(boolean it);
/** Gets depth in feet. */ abstract void setDepth(int it); // expect: a setter
/** Retrieves the draught. */ abstract void setDraught(int it); // expect: a setter
/** Setter for the keel. */ abstract boolean hasKeel(); // expect: a getter`),
  "a name with another form of the word":
    members(`/** Tests how the name does start. */ abstract boolean startingWith();
/** Tests how the name does start. */ abstract boolean endingWith(); // expect: says "start"
/** Lists each sail. */ abstract int listSails();
/** Lists each sail. */ abstract int listRopes(); // expect: says "sail"`),
  "a summary in `{@return}`": members(`/** {@return true if it floats} */ abstract long a(); // expect: the result is
/** {@return a {@link StringBuilder}} More follows. */ abstract Thread b(); // expect: the result is
/** {@return an array of ports} */ abstract java.util.List<String> c(); // expect: says "array"
/** Returns the cabin doors. */ abstract int cabinDoors();
/** {@return the cabin doors} */ abstract int hatchDoors(); // expect: pasted from
/** {@return the speed} */ abstract void setSpeed(int it);
/** {@return true if it floats} */ abstract void d();
/** {@return} */ abstract int e();`),
  "an opposite word that agrees with the name": members(`abstract void activate();
/** De activate the pump. */ abstract void deactivate();
abstract int getLastSignalSent();
/** Gets the last signal sent to us. */ abstract int getLastSignalReceived();
abstract java.io.InputStream getOutputStream();
/** Returns the output stream that feeds it. */ abstract java.io.OutputStream getInputStream();
abstract void markDisabledPump();
/** Deletes the disabled marker. */ abstract void markEnabledPump();
abstract void removeLast();
/** Removes the last crate. */ abstract void removeFirst(); // expect: says "last"
abstract int getCurrentStop();
/** Returns the predecessor of the current stop. */ abstract int getPreviousStop();
abstract int getNewState();
/** Returns the state before its new state. */ abstract int getOldState();`),
  "the order of steps, and what is undone": members(`abstract void waitFirst();
/** First waits for the tide. */ abstract void waitLast();
abstract String escape(String it);
/** Removes XML escapes. */ abstract String unescape(String it);
abstract void connect();
/** Drops any open connection. */ abstract void disconnect();
abstract void connectHose();
/** Connects the hose. */ abstract void disconnectHose(); // expect: says "Connects"`),
  "what a writer reads from": members(`/** @param hull to read from */ abstract void readBox(Object hull);
/** @param hull to read from */ abstract void writeBox(Object hull);
/** @param io to read from */ abstract void readHull(java.io.File io);
/** @param io to read from */ abstract void writeHull(java.io.File io); // expect: says "read"`),
  "what the package's name says": `package ruleengine;
/** Holds what the rule engine needs. */ class Test { /** Holds what the rule engine needs. */ class WrappedRule {}
/** Holds what the rule engine needs. */ class WrappedAction {} }`,
  "a type variable may be a boolean": members(
    "interface Query<OutType> { /** @return true if it floats */ OutType floats(); }",
  ),
  "an aside in a class's summary": members(`/** Drops all cargo, as a sink does. */ static class HoldSinkLoader {}
/** Drops all cargo, as a sink does. */ static class HoldZeroLoader {}`),
  "a preposition in `@return`": members(`/** @return the length after the insert */ abstract int insertAfterMast();
/** @return the length after the insert */ abstract int insertBeforeMast();`),
  "a kind of the twin's subject": members(`/** Returns the query key. */ abstract int getQueryKey();
/** Returns the query key. */ abstract int getSubqueryKey();`),
  "a common word in brackets": members(`/** Tag name (value {@value}). */ String TAG_VALUE = "@value";
/** Tag name (value {@value}). */ String TAG_SNIPPET = "@snippet";`),
  "a condition on another constant": members(`/** If "deck.wet" is set, the limit is 2. */ String WET = "deck.wet";
/** If "deck.wet" is set, the limit is 2. */ String LIMIT = "deck.limit";`),
  "a parameter that is called by its type":
    members(`/** @param crewClass the class to log */ abstract void findClass(Class<?> crewClass);
/** @param crewApi the class to log */ abstract void findSite(Class<?> crewApi);`),
  "what a supertype's name says": members(`abstract static class StandardFunc {}
/** Function implementation. */ static class InspectFunction extends StandardFunc {}
/** Function implementation. */ static class InspectModule extends StandardFunc {}`),
  "what a field's type says": members(`static class HatchOperation {}
/** The operation that opens it. */ HatchOperation MAIN_OPERATION_OPEN;
/** The operation that opens it. */ HatchOperation MAIN_STORAGE_OPEN;`),
  "the own word, with a capital inside": members(`/** Icon of XML or XQuery files. */ Object FILE_XML;
/** Icon of XML or XQuery files. */ Object FILE_XQUERY;`),
  "an alias by way of another": members(`/** Returns the left element. */ abstract int leftInt();
int firstInt() { return leftInt(); }
/** Returns the left element. */ int keyInt() { return firstInt(); }`),
  "what an opposite takes away": members(
    "abstract void lock();\n/** Removes the lock on a hatch. */ abstract void unlock();",
  ),
  "a text that fits any member": members(`/** Hatch locking is not supported. */ abstract void lockHatch();
/** Hatch locking is not supported. */ abstract void unlockHatch();
/** NOTE: berths start at 1. */ abstract int getBerthStart();
/** NOTE: berths start at 1. */ abstract int getBerthEnd();`),
  "a synonym of the own name": members(`/** Returns the mast position. */ abstract int getMastPosition();
/** Returns the mast position. */ abstract int getMastLocation();`),
  "bytes as a unit": members(`/** @return the number of bytes written */ abstract int putByte(byte it);
/** @return the number of bytes written */ abstract int putFloat(float it);`),
  "two parameters that are described by their type": members(
    "/** @param thread a thread\n@param other a thread */ abstract void a(Thread thread, Thread other);",
  ),
  "a denied opposite": members(`abstract void showFlag(); abstract long lastMajorRepair();
/** Don't show the flag. */ abstract void hideFlag();
/** The last non major repair. */ abstract long lastMinorRepair();`),
  "the lower end is the start": members(
    "/** @param start the lower end of the range */ abstract void a(int start, int end);",
  ),
  '"all" says nothing of what': members(`/** Loads all given goods. */ abstract void loadAll(Object it);
/** Loads all given goods. */ abstract void loadCrates(Object it);`),
  "a word in brackets": members(`/** A (temporary) berth. */ int BERTH_TEMPORARY;
/** A (temporary) berth. */ int BERTH_GUEST;`),
  "a word that the member's own summary has too": members(`/** Gets a header.
@return the header value */ abstract String getHeader();
/** Gets the Accept header.
@return the header value */ abstract String getAccept();
/** Gets the timeout.
@return the header value */ abstract String getTimeout(); // expect: says "header"`),
  "an accessor's word in a later clause": members(`String a, b;
/** @return an entry, or nothing if there is no cargo */ String getCargo() { return a; }
/** @return an entry, or nothing if there is no cargo */ String getFlagState() { return b; }`),
  "an accessor's word after a comma": members(`String a, b;
/** @return an entry, empty without cargo */ String getCargo() { return a; }
/** @return an entry, empty without cargo */ String getFlagState() { return b; }`),
  "a parameter that is named after its twin's type": members(`static class CrewList {} static class CrewJson {}
/** @param crewList the CrewList of the ship */ abstract void man(CrewList crewList);
/** @param crewList the CrewList of the ship */ abstract void man(CrewJson crewList);`),
  "a text that goes on from the parameter's name": members(
    "/** @param shipName of the ship\n@param flagName of the ship */ abstract void a(String shipName, String flagName);",
  ),
  "any date is a time":
    members(`/** @param sailingTime the time to set */ abstract void setSailingTime(java.util.Date sailingTime);
/** @param sailingEnd the time to set */ abstract void setSailingEnd(java.util.Date sailingEnd);`),
  "one more of the kind": members(`static class DeckPlan {}
/** @param labels the labels to compare\n@param obj the labels to compare */ abstract void a(String labels, Object obj);
/** @param plan a plan\n@param target a plan */ abstract void b(DeckPlan plan, DeckPlan target);`),
  "an accessor's word in a condition": members(`String a, b;
/** Loads the papers again if their date has passed. */ String getDate() { return a; }
/** Loads the papers again if their date has passed. */ String getOwner() { return b; }`),
  "a boolean that is spelled out":
    members(`/** @return true if it floats */ String a() { return Boolean.toString(true); }
@interface Hull { /** @return true if it floats */ String floats(); }`),
  "a subtype of what the result holds": members(
    "static class Ship {} static class CarFerry extends Ship {}\n/** Returns a {@link CarFerry}. */ abstract java.util.Optional<Ship> a();",
  ),
  "a lock is a noun too": members("abstract void lock();\n/** Releases the lock. */ abstract void unlock();"),
  "a supertype, and a type in the result's arguments": members(`/** @return a {@link Number} */ abstract Integer a();
/** @return the {@link Thread} */ abstract java.util.Optional<Thread> b();`),
  "true, said of what is no boolean":
    members(`/** Returns true if it floats. */ abstract long a(); // expect: the result is
/** @param depth true if it is deep */ abstract void b(int depth); // expect: the parameter is
/** True north is up. */ abstract int c();`),
  "null, said of a number and of other things":
    members(`/** @param depth the depth, may be null */ abstract void a(int depth); // expect
/** @throws Error if the depth is null */ abstract void b(int depth); // expect
/** @return the length, or 0 if the rope is empty or null */ abstract int c(String rope);
/** @return the length, or 0 in case the rope lies aft or null */ abstract int f(String rope);
/** @return true if empty or null */ abstract boolean d(String rope, int depth);
/** @return the bytes, or null */ abstract byte e()[];`),
  "a link to an overload is no link to itself": members(`/** @see #load(long) */ abstract void load(int weight);
/** @see #load */ abstract void load(long weight);
/** @deprecated Use {@link #moor()} instead. */ abstract void moor(); // expect: itself
/** Calling {@link #sail()} twice is harmless. */ abstract void sail();`),
  "a condition on a field": members(`String crew;
/** @throws Error if {@code crew} is null */ abstract void a(String port);`),
  "an accessor with the text of one that is named quite otherwise": members(`int h, w;
/** Returns the harbour master. */ int getHarbourMaster() { return h; }
/** Returns the harbour master. */ int getTide() { return w; } // expect: pasted from
/** Returns the ballast. */ int getBallast() { return w; }
/** Returns the ballast. */ int getTrim() { int ballast = w; return ballast; }`),
  "the text of a hook for the opposite moment":
    members(`/** Runs before the ship sails. */ abstract void beforeSailing();
/** Runs before the ship sails. */ abstract void afterDocking(); // expect: says "before"`),
  "a verb that says the same": members(`/** Writes the log. */ abstract void writeLog();
/** Writes the log. */ abstract void putLog();`),
  "the implementation of another type": members(`interface OakHull {}
interface IronHull {}
/** Implementation of {@link OakHull}. */ class Plating implements IronHull {} // expect: calls it
/** {@link OakHull} implementation. */ class Riveting implements IronHull {} // expect: calls it
/** Implementation of {@link OakHull}. */ class Planking implements OakHull {}`),
  "a number that is never null": members(`/** @return the depth, never null */ abstract int a();
/** @param depth the depth; must not be {@code null} */ abstract void b(int depth);
/** @param depth the depth (may not be null) */ abstract void c(int depth);
/** @param depth the depth (can be {@code null}) */ abstract void d(int depth); // expect: speaks of null`),
  "a factory that names a supertype from a library": members(`static class TugEngine implements org.ships.ShipEngine {
/** @return the {@link ShipEngine} */ static TugEngine of() { return null; }
/** @return the {@link PumpEngine} */ static TugEngine spare() { return null; } // expect: names \`PumpEngine\`
}`),
  "a getter that sets up its result": members(`/** Sets up the rigging. */ abstract Object getRigging();
/** Sets upper sails. */ abstract Object getSails(); // expect: a getter`),
  "without the opposite member": members("/** Returns the first stop. */ abstract int lastStop();"),
  "a suppression on the member":
    members(`/** Sets the speed. */ @SuppressWarnings("javadoc-check:mismatched-copy") abstract int getSpeed();
/** Sets the draught. */ abstract int getDraught(); // expect`),
};
ruleTests("mismatched-copy", CASES, { options: { bareName: true, siblingParameter: true, foreignClass: true } });

const PASTED_CLASS = {
  "p/RiverBarge.java":
    "package p;\n/** Is a River barge. */\npublic class RiverBarge {\n/** Moors this RiverBarge. */ public void moor() {}\n}",
  "p/CanalBarge.java":
    "package p;\n/** Is a River barge. */\npublic class CanalBarge {\n/** Moors this RiverBarge. */ public void moor() {}\n}",
};

test("a pasted class gives the same findings alone as in the whole project, and foreignClass is off by default", async () => {
  const project = workspace(PASTED_CLASS);
  const options = { only: ["mismatched-copy"], rules: { "mismatched-copy": ["warn", { foreignClass: true }] } };
  const whole = await project.messages(options);
  expect(whole.map((it) => [it.line, it.related[0].message])).toEqual([
    [2, "RiverBarge"],
    [4, "RiverBarge.moor()"],
  ]);
  expect(await project.messages({ ...options, files: ["p/CanalBarge.java"] })).toEqual(whole);
  expect(await messagesIn(PASTED_CLASS, { siblingClass: false })).toEqual([]);
});

test("a message claims pasting only with a twin, and only --fix-unsafe writes the right word", async () => {
  const project = workspace({ "Test.java": members(SIGNALS.find((it) => it.name === "opposite").example) });
  expect((await project.command(["--fix"])).stdout).toContain('says "first", but the name is lastStop; correct it.');
  await project.command(["--fix-unsafe"]);
  expect(fs.readFileSync(project.at("Test.java"), "utf8")).toContain("/** Returns the last stop. */");
});

test("--fix-unsafe writes the own name, and the overridden method where its parameters fit", async () => {
  const code = (name, link) =>
    members(`/** The class {@code ${name}}. */ class IronFerry {
/** @see Object#${link}() */ public int hashCode() { return 1; }
/** @see Object#toString() */ public boolean equals(Object it) { return true; } }`);
  const project = workspace({ "Test.java": code("OakBarge", "toString") });
  await project.command(["--fix-unsafe", "--only", "mismatched-copy"]);
  expect(fs.readFileSync(project.at("Test.java"), "utf8")).toBe(code("IronFerry", "hashCode"));
});

test("a finding belongs to its type, as in stored baselines", async () => {
  expect(
    (await messagesIn({ "Test.java": members(SIGNALS.find((it) => it.name === "siblingText").example) }))[0]
      .declaration,
  ).toBe("Test");
});

test("a class of the package is not foreign if a supertype or the member's type has its name, or the text has the own too", async () => {
  const files = (header, member) => ({
    "p/Date.java": "package p; public class Date { /** Sets the hour of this Date. */ void setHour() {} }",
    "p/DueDate.java": "package p; public class DueDate {}",
    "p/Stamp.java": `package p; public class Stamp${header} { ${member} }`,
  });
  const method = (parameter = "") => `/** Sets the hour of this Date. */ void setHour(${parameter}) {}`;
  const amountIn = async (...parts) => (await messagesIn(files(...parts), { foreignClass: true })).length;
  expect([
    await amountIn("", method()),
    await amountIn(" extends java.util.Date", method()),
    await amountIn("", method("DueDate it")),
    await amountIn("", "/** @return whether it is this Date */ boolean isDate() { return true; }"),
    await amountIn("", "/** @return whether it is this Date */ boolean isDue() { return true; }"),
    await amountIn("", "/** @return the stamp of this Date */ String text() { return null; }"),
  ]).toEqual([1, 0, 0, 0, 1, 0]);
});

test("a class of the package is not foreign as the first word of a longer name", async () => {
  const files = (text) => ({
    "p/Harbour.java": `package p; class Harbour { /** Opens this ${text}. */ void open() {} }`,
    "p/Customs.java": `package p; class Customs { /** Opens this ${text}. */ void open() {} }`,
  });
  expect(await messagesIn(files("Harbour"), { foreignClass: true })).toHaveLength(1);
  expect(await messagesIn(files("Harbour Office"), { foreignClass: true })).toEqual([]);
});
