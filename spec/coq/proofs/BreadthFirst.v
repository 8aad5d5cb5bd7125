(** Breadth-first order lists each vertex once, and finishes a component before it starts the next. *)
From Wec Require Export Basics.

(** * Walks and cycles *)

Lemma vertices_In g v : In v (vertices g) <-> exists e, In e g /\ (src e = v \/ dst e = v).
Proof.
  unfold vertices. rewrite distinct_In, in_flat_map. split; intros [e H]; exists e; simpl in *; tauto.
Qed.
Lemma adjacent_vertex g u v : adjacent g u v -> In v (vertices g).
Proof. rewrite adjacent_iff, vertices_In. intros [e H]. exists e. tauto. Qed.

Lemma walk_app g a first x second b :
  walk g a (first ++ x :: second) b <-> walk g a first x /\ walk g x second b.
Proof. revert a. induction first as [|y first IH]; intros a; simpl; rewrite ?IH; tauto. Qed.
Lemma walk_rev g a through b : walk g a through b -> walk g b (rev through) a.
Proof.
  revert a. induction through as [|x through IH]; intros a; simpl; [apply adjacent_sym|].
  intros [Step%adjacent_sym Rest]. apply walk_app. auto.
Qed.

(** A walk that repeats no vertex. *)
Definition simple_path (g : graph) (a : nat) (through : list nat) (b : nat) : Prop :=
  NoDup (a :: b :: through) /\ walk g a through b.

Lemma simple_path_rev g a through b : simple_path g a through b -> simple_path g b (rev through) a.
Proof.
  intros [Once Walk]. split; [|now apply walk_rev].
  eapply Permutation_NoDup; [|exact Once]. rewrite <- Permutation_rev. apply perm_swap.
Qed.
Lemma simple_path_cons g v a through b :
  adjacent g v a -> ~ In v (a :: b :: through) -> simple_path g a through b ->
  simple_path g v (a :: through) b.
Proof.
  intros Step New [Once Walk]. split; [|now split].
  apply (Permutation_NoDup (l := v :: a :: b :: through)); [apply perm_skip, perm_swap|now constructor].
Qed.

(** The two vertices are equal, or joined by a path whose inner vertices are listed. *)
Definition linked (g : graph) (listed : list nat) (a b : nat) : Prop :=
  a = b \/ exists through, incl through listed /\ simple_path g a through b.

Lemma linked_sym g listed a b : linked g listed a b -> linked g listed b a.
Proof.
  intros [->|(through & Inside & Path%simple_path_rev)]; [now left|right].
  exists (rev through). split; [|easy]. intros x Hx%in_rev. auto.
Qed.
Lemma linked_step g listed v a b :
  adjacent g v a -> ~ In v listed -> In a listed -> In b listed -> linked g listed a b ->
  exists through, incl through listed /\ simple_path g v through b /\ hd b through = a.
Proof.
  intros Step New Ha Hb [->|(through & Inside & Path)].
  - exists []. repeat split; try easy. repeat constructor; simpl; intuition congruence.
  - exists (a :: through). split; [now apply incl_cons|split; [|easy]].
    apply simple_path_cons; auto. intros [<-|[<-|H]]; auto.
Qed.

(** * The order *)

(** A listed vertex with a neighbor that is not listed. *)
Definition on_frontier (g : graph) (listed : list nat) (a : nat) : Prop :=
  In a listed /\ exists v, adjacent g a v /\ ~ In v listed.

(** Each vertex is new, and has an earlier neighbor unless the frontier is empty. *)
Inductive search_order (g : graph) : list nat -> Prop :=
| search_nil : search_order g []
| search_snoc listed v :
    search_order g listed -> ~ In v listed -> In v (vertices g) ->
    (exists p, In p listed /\ adjacent g p v) \/ (forall a, ~ on_frontier g listed a) ->
    search_order g (listed ++ [v]).

Lemma search_order_NoDup g listed : search_order g listed -> NoDup listed.
Proof. induction 1; [constructor|]. rewrite <- Permutation_cons_append. now constructor. Qed.
Lemma search_order_incl g listed : search_order g listed -> incl listed (vertices g).
Proof. induction 1; [easy|]. apply incl_app; [easy|now apply incl_cons]. Qed.
Lemma search_order_prefix g before after : search_order g (before ++ after) -> search_order g before.
Proof.
  induction after as [|v after IH] using rev_ind; [now rewrite app_nil_r|].
  rewrite app_assoc. inversion 1 as [E|listed w ? ? ? ? E]; [now apply app_cons_not_nil in E|].
  apply app_inj_tail in E as [-> _]. auto.
Qed.

Lemma find_in_app {A} (test : A -> bool) xs ys :
  find test (xs ++ ys) = match find test xs with Some x => Some x | None => find test ys end.
Proof. induction xs as [|x xs IH]; simpl; [|destruct (test x)]; auto. Qed.

Lemma list_one_more_spec g listed : search_order g listed -> length listed < length (vertices g) ->
  exists v, list_one_more g listed = listed ++ [v] /\ search_order g (listed ++ [v]).
Proof.
  intros Order Short. unfold list_one_more. rewrite find_in_app.
  destruct (find _ (flat_map _ _)) as [v|] eqn:Near; [|destruct (find _ (vertices g)) as [v|] eqn:Far].
  - apply find_some in Near as [(p & Hp & Step)%in_flat_map New]. exists v. split; [easy|].
    destruct (member_spec v listed); [easy|]. constructor; eauto using adjacent_vertex.
  - apply find_some in Far as [Vertex New]. exists v. split; [easy|].
    destruct (member_spec v listed); [easy|]. constructor; auto. right. intros a (Ha & x & Step & Out).
    apply find_none with (x := x) in Near; [now destruct (member_spec x listed)|apply in_flat_map; eauto].
  - enough (length (vertices g) <= length listed) by lia. apply NoDup_incl_length; [apply distinct_NoDup|].
    intros v Hv%(find_none _ _ Far). now destruct (member_spec v listed).
Qed.

Lemma breadth_first_spec g :
  search_order g (breadth_first g) /\ length (breadth_first g) = length (vertices g).
Proof.
  unfold breadth_first. generalize (le_n (length (vertices g))). generalize (length (vertices g)) at 1 3 4 5.
  intros k. induction k as [|k IH]; intros Short; simpl; [repeat constructor|].
  destruct IH as [Order Length]; [lia|].
  destruct (list_one_more_spec _ _ Order) as (v & -> & Longer); [lia|].
  split; [easy|]. rewrite app_length. simpl. lia.
Qed.

Lemma breadth_first_NoDup g : NoDup (breadth_first g).
Proof. apply (search_order_NoDup g), breadth_first_spec. Qed.
Lemma breadth_first_In g v : In v (breadth_first g) <-> In v (vertices g).
Proof.
  destruct (breadth_first_spec g) as [Order%search_order_incl Length]. split; [apply Order|].
  apply NoDup_length_incl; [apply breadth_first_NoDup|lia|easy].
Qed.
Lemma breadth_first_new g before v after : breadth_first g = before ++ v :: after -> ~ In v before.
Proof.
  intros E H. apply (NoDup_remove_2 before after v); [rewrite <- E; apply breadth_first_NoDup|].
  auto using in_or_app.
Qed.
Lemma breadth_first_prefix g before after : breadth_first g = before ++ after -> search_order g before.
Proof. intros E. apply (search_order_prefix g before after). rewrite <- E. apply breadth_first_spec. Qed.

(** The frontier lies in one component of the listed vertices. *)
Lemma frontier_linked g listed : search_order g listed ->
  forall a b, on_frontier g listed a -> on_frontier g listed b -> linked g listed a b.
Proof.
  induction 1 as [|listed v _ IH New _ Parent]; [now intros a b [[] _]|].
  assert (Cases : forall a, on_frontier g (listed ++ [v]) a -> on_frontier g listed a \/ a = v).
  { intros a ([Ha|[<-|[]]]%in_app_or & x & Step & Out); [left|now right].
    split; [easy|]. exists x. rewrite in_app_iff in Out. tauto. }
  assert (From_new : forall b, on_frontier g listed b -> linked g (listed ++ [v]) v b).
  { intros b Hb. destruct Parent as [(p & Hp & Step)|Empty]; [|now apply Empty in Hb].
    destruct (linked_step g listed v p b) as (through & Inside & Path & _); auto using adjacent_sym.
    - apply Hb.
    - apply IH; [split; eauto|easy].
    - right. exists through. auto using incl_appl. }
  intros a b [Ha| ->]%Cases [Hb| ->]%Cases; auto using linked_sym; [|now left].
  destruct (IH a b Ha Hb) as [->|(through & Inside & Path)]; [now left|right].
  exists through. auto using incl_appl.
Qed.

(** In a forest, a vertex has at most one neighbor that is listed before it. *)
Lemma one_earlier_neighbor g before v after a b :
  valid g -> forest g -> breadth_first g = before ++ v :: after ->
  adjacent g v a -> adjacent g v b -> In a before -> In b before -> a = b.
Proof.
  intros _ Forest E To_a To_b Ha Hb. pose proof (breadth_first_new _ _ _ _ E) as New.
  destruct (linked_step g before v a b) as (through & _ & Path & First); auto.
  { apply frontier_linked; [eapply breadth_first_prefix, E| |]; split; eauto using adjacent_sym. }
  destruct through as [|x through]; [easy|].
  apply adjacent_iff in To_b as (e & He & [[<- <-]|[<- <-]]).
  - now destruct (Forest e (x :: through) He).
  - destruct (Forest e (rev (x :: through)) He). split; [|now apply simple_path_rev].
    apply not_eq_sym, app_cons_not_nil.
Qed.
