(** Tables of answers that pass the check have one proper answer to each question, and no other. *)
From Wec Require Export WorstStatesProof WorstAnswers WorstClosedSet.

(** * Rows and columns *)

Lemma combine_covers {A B} (xs : list A) (ys : list B) x :
  length ys = length xs -> In x xs -> exists y, In (x, y) (combine xs ys).
Proof.
  revert ys. induction xs as [|first xs IH]; intros [|y ys] Length; try easy.
  intros [<-|(later & H)%(IH ys)]; simpl; eauto.
Qed.
Lemma combine_once {A B} (xs : list A) (ys : list B) x y y' :
  NoDup xs -> In (x, y) (combine xs ys) -> In (x, y') (combine xs ys) -> y = y'.
Proof.
  intros Once. revert ys. induction Once as [|first xs New _ IH]; intros [|z ys]; try easy.
  intros [[= <- <-]|H] [[=]|H']; subst; eauto; destruct New; eauto using in_combine_l.
Qed.

Lemma table_answers_In t a : In a (table_answers t) <-> asked_weight a = table_weight t /\
  exists row, In (at_src a, row) (combine (headings t) (table_rows t)) /\
    In (at_dst a, answered a) (combine (headings t) row).
Proof.
  unfold table_answers. rewrite in_flat_map. split.
  - intros ([at_u row] & Row & ([at_v c] & <- & Cell)%in_map_iff). simpl. eauto.
  - intros (<- & row & Row & Cell). exists (at_src a, row). split; [easy|].
    apply in_map_iff. exists (at_dst a, answered a). now destruct a.
Qed.

(** If each row is whole, then a cell is in the column under its heading. *)
Lemma columns_of_In t row heading c : (forall row, In row (table_rows t) -> length row = length (headings t)) ->
  In row (table_rows t) -> In (heading, c) (combine (headings t) row) ->
  exists colors, In (heading, colors) (columns_of t) /\ In c colors.
Proof.
  intros Whole. revert row heading c.
  enough (map fst (columns_of t) = headings t /\ forall row heading c, In row (table_rows t) ->
            In (heading, c) (combine (headings t) row) ->
            exists colors, In (heading, colors) (columns_of t) /\ In c colors) by easy.
  unfold columns_of. induction (table_rows t) as [|top rows IH]; simpl; [now rewrite map_map, map_id|].
  destruct IH as [Heads Cells]; [auto with datatypes|]. set (columns := fold_right _ _ rows) in *.
  assert (Length : length top = length columns) by now rewrite Whole, <- Heads, map_length by now left.
  split; [|intros row heading c [<-|Row] Cell].
  - rewrite <- Heads. clearbody columns. clear - Length. revert top Length.
    induction columns as [|[] columns IH]; intros [|d top]; try easy. simpl. intros [= ->%IH]. easy.
  - rewrite <- Heads in Cell. clearbody columns. clear - Cell. revert top Cell.
    induction columns as [|[first below] columns IH]; intros [|d top]; try easy. simpl.
    intros [[= -> ->]|(colors & ? & ?)%IH]; [exists (c :: below); simpl|]; eauto.
  - destruct (Cells _ _ _ Row Cell) as (colors & [d Column]%(combine_covers _ top _ Length) & Color).
    exists (d :: colors). split; [|now right]. apply in_map_iff. now exists ((heading, colors), d).
Qed.

(** * One table *)

Lemma check_table_sound s t : check_table s t = true ->
  length (table_rows t) = length (headings t) /\
  (forall row, In row (table_rows t) -> length row = length (headings t)) /\
  forall a, In a (table_answers t) -> proper_answer s a.
Proof.
  intros [Length%Nat.eqb_eq Rows]%andb_true_iff. rewrite forallb_forall in Rows. split; [easy|split].
  - intros row (i & Place & <-)%(In_nth _ _ []). specialize (Rows (nth i (headings t) [], nth i (table_rows t) [])).
    apply andb_true_iff in Rows as [Whole%Nat.eqb_eq _]; [easy|].
    rewrite <- combine_nth by easy. apply nth_In. rewrite combine_length. lia.
  - intros [w at_u at_v c] (Weight & row & [_ Cells]%Rows%andb_true_iff & Cell)%table_answers_In. simpl in *. subst w.
    rewrite forallb_forall in Cells. apply is_proper_answer_sound, (Cells _ Cell).
Qed.

Lemma table_has_sound a t : table_has a t = true -> In a (table_answers t).
Proof.
  intros [Weight%Nat.eqb_eq ([at_u row] & Row & Found)%existsb_exists]%andb_true_iff.
  apply andb_true_iff in Found as [->%same_numbers_eq ([at_v c] & Cell & Found)%existsb_exists].
  apply andb_true_iff in Found as [->%same_numbers_eq ->%Nat.eqb_eq]. apply table_answers_In. eauto.
Qed.

(** * All tables *)

Lemma weights_of_In s w : In w (weights_of s) <-> lightest s <= w <= heaviest s.
Proof. unfold weights_of. rewrite in_seq. lia. Qed.
Lemma tables_weights s given : map table_weight (tables_of s given) = weights_of s.
Proof. unfold tables_of. generalize (answer_rows given). induction (weights_of s); simpl; congruence. Qed.
Lemma asked_loads_In listed w xs :
  In xs (asked_loads listed w) <-> exists a, (In a listed /\ has_bin_for w a = true) /\ loads a = xs.
Proof.
  unfold asked_loads. rewrite filter_In, distinct_keys_In.
  pose proof (index_by_In loads (filter (has_bin_for w) listed) xs) as Found. setoid_rewrite filter_In in Found.
  destruct (filed_under xs _) as [|first others]; split.
  - easy.
  - now intros (a & H%Found).
  - exists first. apply Found. now left.
  - intros (a & [Listed _] & <-). auto using in_map.
Qed.
Lemma tables_headings s given t :
  In t (tables_of s given) -> headings t = asked_loads (closed_set given) (table_weight t).
Proof.
  unfold tables_of. generalize (answer_rows given). induction (weights_of s); [easy|]. intros rows [<-|]; eauto.
Qed.

(** * No row is ignored *)

Lemma combine_seconds {A B} (xs : list A) (ys : list B) : length ys = length xs -> map snd (combine xs ys) = ys.
Proof. revert ys. induction xs as [|x xs IH]; intros [|y ys]; try easy. simpl. now intros [= ->%IH]. Qed.

Lemma table_keeps_colors s t : check_table s t = true -> map answered (table_answers t) = concat (table_rows t).
Proof.
  intros (Square & Whole & _)%check_table_sound. unfold table_answers.
  rewrite flat_map_concat_map, concat_map, map_map. f_equal.
  etransitivity; [|exact (combine_seconds _ _ Square)]. apply map_ext_in. intros [at_u row] Row%in_combine_r%Whole.
  rewrite map_map. etransitivity; [|exact (combine_seconds _ _ Row)]. apply map_ext. now intros [].
Qed.

Lemma tables_keep_colors s given :
  length (answer_rows given) = list_sum (map (fun t => length (headings t)) (tables_of s given)) ->
  forallb (check_table s) (tables_of s given) = true ->
  concat (answer_rows given) = map answered (flat_map table_answers (tables_of s given)).
Proof.
  unfold tables_of. generalize (answer_rows given). induction (weights_of s) as [|w heavier IH]; [now intros []|].
  intros rows Length. cbn [cut_into_tables forallb flat_map]. intros [First Others]%andb_true_iff.
  rewrite map_app, (table_keeps_colors _ _ First), <- IH; [|simpl in Length; rewrite skipn_length; lia|easy].
  cbn [table_rows]. now rewrite <- concat_app, firstn_skipn.
Qed.

(** * Consistency *)

(** No question has two answers. *)
Definition consistent (answers : list answer) : Prop :=
  forall a b, In a answers -> In b answers ->
    asked_weight a = asked_weight b -> at_src a = at_src b -> at_dst a = at_dst b -> answered a = answered b.

Lemma tables_consistent s given : consistent (flat_map table_answers (tables_of s given)).
Proof.
  intros a b (t & Table & (Weight & row & Row & Cell)%table_answers_In)%in_flat_map
    (t' & Table' & (Weight' & row' & Row' & Cell')%table_answers_In)%in_flat_map Same U V.
  assert (t' = t) as ->.
  { assert (Once : NoDup (map table_weight (tables_of s given))) by (rewrite tables_weights; apply seq_NoDup).
    clear - Table Table' Weight Weight' Same Once. induction (tables_of s given) as [|first tables IH]; [easy|].
    simpl in Once. apply NoDup_cons_iff in Once as [New Once]. rewrite in_map_iff in New.
    destruct Table as [->|], Table' as [->|]; auto; destruct New; eexists; (split; [|eassumption]); congruence. }
  assert (Once : NoDup (headings t))
    by (rewrite (tables_headings _ _ _ Table); apply NoDup_filter, distinct_keys_NoDup).
  rewrite U in Row. rewrite V, (combine_once _ _ _ _ _ Once Row Row') in Cell. eauto using combine_once.
Qed.

Lemma agree_with_each_other_sound answers : agree_with_each_other answers = true -> consistent answers.
Proof.
  unfold agree_with_each_other. rewrite forallb_forall.
  intros Agree a b <-%Agree%Nat.eqb_eq <-%Agree%Nat.eqb_eq Weight U V. unfold question_key. now rewrite Weight, U, V.
Qed.
